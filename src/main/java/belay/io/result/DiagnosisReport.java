package belay.io.result;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.analysis.BoundFindings;
import belay.analysis.Findings;
import belay.analysis.JointDiagnosis;
import belay.check.Evidence;
import belay.check.Outlook;
import belay.check.pointbased.Bounds;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.io.text.CauseNarration;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.Paragraph;
import belay.io.text.Prose;
import belay.io.text.RepairNarration;
import belay.io.text.TaskNarration;
import belay.synthesis.Diagnosis;
import belay.synthesis.Repairs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code diagnose} prints. Scripts rely on the keys of its JSON, so they are only ever added to. */
public final class DiagnosisReport {
    private static final Numbers NUMBERS = Numbers.DECIMALS;

    private final Findings findings;
    private final Optional<BoundFindings> one;
    private final Optional<JointDiagnosis> several;
    private final Notation notation;

    public DiagnosisReport(Findings findings) {
        this.findings = findings;
        one = Optional.of(findings).filter(BoundFindings.class::isInstance).map(BoundFindings.class::cast);
        several = Optional.of(findings).filter(JointDiagnosis.class::isInstance).map(JointDiagnosis.class::cast);
        notation = new Notation(findings.formula().alphabet(), true, NUMBERS);
    }

    /** The lines that say why. */
    public List<String> causes() {
        return CauseNarration.of(findings, notation).stream()
                .flatMap(DiagnosisReport::lines)
                .toList();
    }

    public List<Paragraph.Repair> repairs() {
        return RepairNarration.of(findings, notation).stream()
                .filter(Paragraph.Repair.class::isInstance)
                .map(Paragraph.Repair.class::cast)
                .toList();
    }

    public String text() {
        List<Paragraph> parts = new ArrayList<>(CauseNarration.of(findings, notation));
        one.ifPresent(found -> {
            Narrator narrator = new Narrator(found.formula().requirement(), notation);
            Paragraph.Facts evidence = Paragraph.Facts.of(
                    found.evidence(),
                    piece -> narrator.mass(piece.weight()),
                    piece -> notation.history(piece.word())
                            + TaskNarration.cause(narrator.requirement(), piece.word())
                                    .map(": "::concat)
                                    .orElse(""));
            section(parts, "Evidence, greatest risk first", evidence);
            Paragraph.Facts horizons =
                    Paragraph.Facts.of(found.horizons(), Repairs.AtHorizon::horizon, at -> NUMBERS.range(at.range()));
            section(parts, "From the least value to the greatest, by horizon", horizons);
            found.cost().ifPresent(cost -> parts.addAll(RepairNarration.of(cost, NUMBERS)));
        });
        List<Integer> pair = several.map(JointDiagnosis::pair).orElse(List.of());
        if (!pair.isEmpty()) {
            section(
                    parts,
                    "The best pairs of values for bounds " + (pair.get(0) + 1) + " and " + (pair.get(1) + 1),
                    Paragraph.Facts.of(
                            tradeOff(), point -> NUMBERS.format(point.get(0)), point -> NUMBERS.format(point.get(1))));
        }
        List<Paragraph> repairs = RepairNarration.of(findings, notation);
        if (!repairs.isEmpty()) {
            parts.add(Paragraph.of(Paragraph.Style.HEADING, "What would help"));
            parts.addAll(repairs);
        }
        Summary summary = new Summary();
        summary.line(findings.formula().text());
        for (Paragraph part : parts) {
            if (part instanceof Paragraph.Text text && text.style().compareTo(Paragraph.Style.HEADING) <= 0) {
                summary.line("");
            }
            lines(part).forEach(line -> summary.line(part instanceof Paragraph.Facts ? "  " + line : line));
        }
        return summary.toString();
    }

    private List<List<BigFraction>> tradeOff() {
        return several.map(JointDiagnosis::tradeOff).orElse(List.of());
    }

    private static void section(List<Paragraph> parts, String heading, Paragraph.Facts table) {
        if (!table.facts().isEmpty()) {
            parts.addAll(List.of(Paragraph.of(Paragraph.Style.HEADING, "{}", heading), table));
        }
    }

    private static Stream<String> lines(Paragraph part) {
        if (part instanceof Paragraph.Facts table) {
            Stream<List<String>> rows =
                    table.facts().stream().map(fact -> List.of(fact.getKey(), plain(fact.getValue())));
            return Trace.aligned(rows.toList()).stream();
        }
        return Stream.of(plain(part instanceof Paragraph.Text text ? text.text() : ((Paragraph.Repair) part).text()));
    }

    /** With no no-break spaces. */
    public static String plain(Prose prose) {
        return prose.toString().replace('\u00A0', ' ');
    }

    public String json() {
        Optional<Diagnosis> diagnosis = one.map(BoundFindings::diagnosis);
        JsonObject json = new JsonObject()
                .text("formula", findings.formula().text())
                .putOrNull("standing", findings.standing(), ResultJson::name)
                .put("proved", findings.isProved())
                .put("complete", findings.isComplete());
        ResultJson.putNumber(
                json, "achievable", diagnosis.map(Diagnosis::outlook).map(Outlook::achievable), true);
        ResultJson.putNumber(json, "fullyObserved", diagnosis.map(Diagnosis::fullSight), true);
        Optional<Bounds> bounds = findings instanceof Findings.OfVerdict verdict ? verdict.bounds() : Optional.empty();
        json.putOrNull("bounds", bounds, ResultJson::bounds);
        json.put("causes", JsonOutput.lines(causes(), JsonOutput::string));
        json.put("evidence", JsonOutput.lines(one.map(BoundFindings::evidence).orElse(List.of()), this::json));
        json.put("horizons", JsonOutput.lines(one.map(BoundFindings::horizons).orElse(List.of()), this::json));
        json.putOrNull(
                "conflict",
                several.filter(found -> !found.conflict().isEmpty()),
                found -> list(
                        found.conflict(), part -> string(found.parts().get(part).text())));
        json.put("tradeOff", ResultJson.points(tradeOff()));
        return json.put("repairs", JsonOutput.lines(repairs(), this::json)).block();
    }

    private JsonObject json(Evidence piece) {
        JsonObject json = new JsonObject()
                .put("history", ResultJson.pairs(piece.word(), notation.alphabet()))
                .put("weight", ResultJson.decimal(piece.weight()));
        findings.formula()
                .soleOperator()
                .flatMap(own -> own.cause(piece.word()))
                .ifPresent(stage -> json.put("cause", ResultJson.cause(stage)));
        return json;
    }

    private JsonObject json(Repairs.AtHorizon at) {
        return new JsonObject()
                .put("horizon", at.horizon())
                .put("min", ResultJson.decimal(at.range().min()))
                .put("max", ResultJson.decimal(at.range().max()))
                .put("achievable", ResultJson.decimal(at.achievable()));
    }

    private JsonObject json(Paragraph.Repair repair) {
        return new JsonObject()
                .text("text", plain(repair.text()))
                .putOrNull("formula", repair.formula(), JsonOutput::string)
                .put("suffices", repair.suffices());
    }
}
