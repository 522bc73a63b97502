package belay.io.result;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.analysis.BoundFindings;
import belay.analysis.Findings;
import belay.analysis.JointDiagnosis;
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
import belay.synthesis.Diagnosis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code diagnose} prints. Scripts rely on the keys of its JSON, so they are only ever added to. */
public final class DiagnosisReport {
    private final Findings findings;
    private final Optional<BoundFindings> one;
    private final Optional<JointDiagnosis> several;
    private final Notation notation;

    public DiagnosisReport(Findings findings) {
        this.findings = findings;
        one = Optional.of(findings).filter(BoundFindings.class::isInstance).map(BoundFindings.class::cast);
        several = Optional.of(findings).filter(JointDiagnosis.class::isInstance).map(JointDiagnosis.class::cast);
        notation = new Notation(findings.formula().alphabet(), true, Numbers.DECIMALS);
    }

    /** The lines that say why. */
    public List<String> causes() {
        return lines(CauseNarration.of(findings, notation)).toList();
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
            section(
                    parts,
                    "Evidence, greatest risk first",
                    found.evidence().stream()
                            .map(piece -> Map.entry(
                                    narrator.mass(piece.weight()).toString(),
                                    Prose.of(
                                            "{}",
                                            piece.word().isEmpty() ? "the start" : notation.spoken(piece.word())))));
            section(
                    parts,
                    "From the least value to the greatest, by horizon",
                    found.horizons().stream()
                            .map(at -> Map.entry(
                                    String.valueOf(at.horizon()), Prose.of("{}", Numbers.DECIMALS.range(at.range())))));
            found.cost().ifPresent(cost -> parts.addAll(RepairNarration.of(cost, Numbers.DECIMALS)));
        });
        several.filter(found -> !found.pair().isEmpty())
                .ifPresent(found -> section(
                        parts,
                        "The best pairs of values for bounds " + (found.pair().get(0) + 1) + " and "
                                + (found.pair().get(1) + 1),
                        found.tradeOff().stream()
                                .map(point -> Map.entry(
                                        Numbers.DECIMALS.format(point.get(0)),
                                        Prose.of("{}", Numbers.DECIMALS.format(point.get(1)))))));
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
            lines(List.of(part)).forEach(line -> summary.line(part instanceof Paragraph.Facts ? "  " + line : line));
        }
        return summary.toString();
    }

    private static void section(List<Paragraph> parts, String heading, Stream<Map.Entry<String, Prose>> rows) {
        List<Map.Entry<String, Prose>> facts = rows.toList();
        if (!facts.isEmpty()) {
            parts.addAll(List.of(Paragraph.of(Paragraph.Style.HEADING, "{}", heading), new Paragraph.Facts(facts)));
        }
    }

    private static Stream<String> lines(List<Paragraph> parts) {
        return parts.stream().flatMap(part -> {
            if (part instanceof Paragraph.Facts table) {
                return Trace.aligned(table.facts().stream()
                                .map(fact -> List.of(fact.getKey(), plain(fact.getValue())))
                                .toList())
                        .stream();
            }
            return Stream.of(
                    plain(part instanceof Paragraph.Text text ? text.text() : ((Paragraph.Repair) part).text()));
        });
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
                json, "achievable", diagnosis.map(found -> found.outlook().achievable()), true);
        ResultJson.putNumber(json, "fullyObserved", diagnosis.map(Diagnosis::fullSight), true);
        return json.putOrNull(
                        "bounds",
                        findings instanceof Findings.OfVerdict verdict ? verdict.bounds() : Optional.<Bounds>empty(),
                        ResultJson::bounds)
                .put("causes", JsonOutput.lines(causes(), JsonOutput::string))
                .put(
                        "evidence",
                        JsonOutput.lines(
                                one.map(BoundFindings::evidence).orElse(List.of()),
                                piece -> new JsonObject()
                                        .put("history", ResultJson.pairs(piece.word(), notation.alphabet()))
                                        .put("weight", ResultJson.decimal(piece.weight()))))
                .put(
                        "horizons",
                        JsonOutput.lines(
                                one.map(BoundFindings::horizons).orElse(List.of()),
                                at -> new JsonObject()
                                        .put("horizon", at.horizon())
                                        .put(
                                                "min",
                                                ResultJson.decimal(at.range().min()))
                                        .put(
                                                "max",
                                                ResultJson.decimal(at.range().max()))
                                        .put("achievable", ResultJson.decimal(at.achievable()))))
                .putOrNull(
                        "conflict",
                        several.filter(found -> !found.conflict().isEmpty()),
                        found -> list(
                                found.conflict(),
                                part -> string(found.parts().get(part).text())))
                .put(
                        "tradeOff",
                        ResultJson.points(several.map(JointDiagnosis::tradeOff).orElse(List.of())))
                .put(
                        "repairs",
                        JsonOutput.lines(
                                repairs(),
                                repair -> new JsonObject()
                                        .text("text", plain(repair.text()))
                                        .putOrNull("formula", repair.formula(), JsonOutput::string)
                                        .put("suffices", repair.suffices())))
                .block();
    }
}
