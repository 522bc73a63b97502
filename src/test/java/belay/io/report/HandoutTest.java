package belay.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.testing.Models;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class HandoutTest {
    private static final String NASTY = "<b>&\\x{%";

    private static String handout(Formula formula, boolean byName, Handout.Format format, boolean worksheet) {
        return Handout.of(
                new Run(formula, BanStrategy.TWINS),
                new Notation(formula.dynamics().alphabet(), byName, Numbers.DECIMALS),
                format,
                worksheet);
    }

    /** The page is read by the JDK's XML parser, which forgives nothing. Only its two meta tags are not XML. */
    private static Document parse(String html) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(html.replaceAll("<!DOCTYPE html>|<meta [^>]*>", ""))));
    }

    private static List<String> texts(Document page, String path) throws XPathExpressionException {
        NodeList found = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> found.item(index).getTextContent())
                .toList();
    }

    @Test
    void tellsTheWholeWorkedExampleAndNeedsNoOtherFile() throws Exception {
        Document page = parse(handout(Models.formula("worked-example.json"), false, Handout.Format.HTML, false));
        assertThat(texts(page, "//h2"))
                .containsExactly(
                        "Preprocessing",
                        "Iteration 1",
                        "Iteration 2",
                        "Iteration 3",
                        "Iteration 4",
                        "Iteration 5",
                        "Iteration 6",
                        "Result");
        assertThat(texts(page, "(//table)[2]//tr")).startsWith("ε313", "q0ε101");
        assertThat(texts(page, "//tr[td = 'banned']/th")).containsExactly("124", "121", "123");
        assertThat(texts(page, "//p[last()]").get(0)).contains("0.271");
        assertThat(texts(page, "//script | //link | //@src | //@href")).isEmpty();
    }

    @Test
    void aWorksheetHidesEveryAnswerUntilItsKey() throws Exception {
        Document page = parse(handout(Models.formula("worked-example.json"), false, Handout.Format.HTML, true));
        String before = "//h2[. = 'Key']/preceding-sibling::";
        assertThat(texts(page, before + "table"))
                .as("more than the 6 iterations")
                .hasSize(9);
        assertThat(texts(page, before + "table[.//th]"))
                .as("only the first has rows and columns")
                .hasSize(1);
        assertThat(texts(page, before + "table//td")).isNotEmpty().containsOnly("");
        assertThat(texts(page, before + "figure")).hasSize(1);
        assertThat(String.join(" ", texts(page, before + "p"))).doesNotContain("0.271", "0.919", "OracleS");
        assertThat(texts(page, "//h2[. = 'Key']/following-sibling::table//td")).contains("0", "1");
    }

    @Test
    void namesStayText() throws Exception {
        String text = Files.readString(Models.path("worked-example.json"))
                .replaceAll("\"(s1|a2|z2)\"", "\"$1<b>&\\\\\\\\x{%\"");
        Pomdp model = ModelJson.read(TextFile.of("nasty.json", text))
                .model()
                .withName(NASTY)
                .withDescription(NASTY);
        Formula formula = Formula.parse(model.specifications().get(0), new Dynamics(model));

        Document page = parse(handout(formula, true, Handout.Format.HTML, false));
        assertThat(texts(page, "//h1").get(0)).endsWith(NASTY);
        assertThat(texts(page, "//text")).anyMatch(label -> label.contains("a2" + NASTY));
        assertThat(texts(page, "//th")).anyMatch(label -> label.contains("z2" + NASTY));
        assertThat(handout(formula, true, Handout.Format.LATEX, true))
                .contains("\\textless{}b\\textgreater{}\\&\\textbackslash{}x\\{\\%")
                .doesNotContain("\\x", "<b>");
    }

    @Test
    void aRunWithNoTableIsToldToo() throws Exception {
        Formula impossible = Formula.parse("P<=0.05 [ F<=3 fail ]", Models.load("worked-example.json"));
        Document page = parse(handout(impossible, false, Handout.Format.HTML, false));
        assertThat(texts(page, "//h2")).containsExactly("Preprocessing", "Result");
        assertThat(texts(page, "//p"))
                .anyMatch(said -> said.contains("0.1 and 0.999"))
                .anyMatch(said -> said.startsWith("No supervisor exists"));
    }
}
