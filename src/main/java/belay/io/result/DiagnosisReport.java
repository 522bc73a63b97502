package belay.io.result;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.analysis.BoundFindings;
import belay.analysis.Causes;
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
import belay.pctl.Formula;
import belay.synthesis.Diagnosis;
import belay.synthesis.Repairs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code diagnose} prints. Scripts rely on the keys of its JSON, so they are only ever added to. */
public final class DiagnosisReport {
    private static final Numbers NUMBERS = Numbers.DECIMALS;

    private final Findings findings;
    private final Optional<BoundFindings> exact;
    private final List<Causes.Part> bounds;
    private final Optional<JointDiagnosis> several;
    private final Notation notation;

    public DiagnosisReport(Findings findings) {
        this.findings = findings;
        exact = Optional.of(findings).filter(BoundFindings.class::isInstance).map(BoundFindings.class::cast);
        bounds = exact.map(found -> found.causes().parts()).orElse(List.of());
        several = exact.flatMap(found -> found.causes().joint());
        notation = new Notation(findings.formula().alphabet(), true, NUMBERS);
    }

    public List<String> causes() {
        Stream<Paragraph> each = IntStream.range(0, bounds.size()).boxed().flatMap(bound -> causes(bound).stream());
        return Stream.concat(CauseNarration.of(findings, notation).stream(), each)
                .flatMap(DiagnosisReport::lines)
                .toList();
    }

    private List<Paragraph> causes(int bound) {
        List<Paragraph> parts =
                new ArrayList<>(CauseNarration.of(exact.orElseThrow().causes(), bound, notation));
        several.ifPresent(unused -> parts.add(0, Paragraph.of(Paragraph.Style.HEADING, "Bound {}", bound + 1)));
        return parts;
    }

    /** Nothing unless the formula is impossible, and the exact values are within reach. */
    public Optional<Causes.Blame> blame() {
        return exact.flatMap(found -> found.causes().blame());
    }

    private List<Repairs.AtHorizon> horizons(int bound) {
        return exact.orElseThrow().horizons().of(bound);
    }

    public List<Paragraph.Repair> repairs() {
        return RepairNarration.of(findings, notation).stream()
                .filter(Paragraph.Repair.class::isInstance)
                .map(Paragraph.Repair.class::cast)
                .toList();
    }

    public String text() {
        List<Paragraph> parts = new ArrayList<>(CauseNarration.of(findings, notation));
        for (int bound = 0; bound < bounds.size(); bound++) {
            Narrator narrator = new Narrator(bounds.get(bound).formula().requirement(), notation);
            parts.addAll(causes(bound));
            Paragraph.Facts evidence = Paragraph.Facts.of(
                    bounds.get(bound).evidence(),
                    piece -> narrator.mass(piece.weight()),
                    piece -> notation.history(piece.word())
                            + TaskNarration.cause(narrator.requirement(), piece.word())
                                    .map(": "::concat)
                                    .orElse(""));
            String of = several.isPresent() ? " for bound " + (bound + 1) : "";
            section(parts, "Evidence" + of + ", greatest risk first", evidence);
            section(
                    parts,
                    "From the least value" + of + " to the greatest, by horizon",
                    Paragraph.Facts.of(horizons(bound), Repairs.AtHorizon::horizon, at -> NUMBERS.range(at.range())));
        }
        exact.flatMap(BoundFindings::cost).ifPresent(cost -> parts.addAll(RepairNarration.of(cost, NUMBERS)));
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
        Optional<Diagnosis> diagnosis =
                bounds.stream().map(Causes.Part::diagnosis).findFirst().filter(unused -> several.isEmpty());
        JsonObject json = new JsonObject()
                .text("formula", findings.formula().text())
                .putOrNull("standing", findings.standing(), ResultJson::name)
                .put("proved", findings.isProved())
                .put("complete", findings.isComplete());
        ResultJson.putNumber(
                json, "achievable", diagnosis.map(Diagnosis::outlook).map(Outlook::achievable), true);
        ResultJson.putNumber(json, "fullyObserved", diagnosis.map(Diagnosis::fullSight), true);
        Optional<Bounds> known = findings instanceof Findings.OfVerdict verdict ? verdict.bounds() : Optional.empty();
        json.putOrNull("bounds", known, ResultJson::bounds);
        json.putOrNull("blame", blame(), found -> string(found.name().toLowerCase(Locale.ROOT)));
        json.put("parts", byBound(bound -> Stream.of(part(bound))));
        json.put("causes", JsonOutput.lines(causes(), JsonOutput::string));
        json.put(
                "evidence",
                byBound(bound -> bounds.get(bound).evidence().stream()
                        .map(piece -> json(piece, bounds.get(bound).formula()))));
        json.put("horizons", byBound(bound -> horizons(bound).stream().map(this::json)));
        json.putOrNull(
                "conflict",
                several.filter(found -> !found.conflict().isEmpty()),
                found -> list(
                        found.conflict(), part -> string(found.parts().get(part).text())));
        json.put("tradeOff", ResultJson.points(tradeOff()));
        return json.put("repairs", JsonOutput.lines(repairs(), this::json)).block();
    }

    /** Where there are several bounds, each entry says which it is of. */
    private String byBound(IntFunction<Stream<JsonObject>> entries) {
        List<JsonObject> all = IntStream.range(0, bounds.size())
                .boxed()
                .flatMap(bound ->
                        entries.apply(bound).map(entry -> several.isPresent() ? entry.put("bound", bound + 1) : entry))
                .toList();
        return JsonOutput.lines(all, entry -> entry);
    }

    private JsonObject part(int bound) {
        Diagnosis alone = bounds.get(bound).diagnosis();
        BigFraction together = exact.orElseThrow().causes().closest().values().get(bound);
        return new JsonObject()
                .text("formula", alone.formula().text())
                .put("achievable", ResultJson.decimal(alone.outlook().achievable()))
                .put("fullyObserved", ResultJson.decimal(alone.fullSight()))
                .putOrNull("together", Optional.ofNullable(together), ResultJson::decimal);
    }

    private JsonObject json(Evidence piece, Formula bound) {
        JsonObject json = new JsonObject()
                .put("history", ResultJson.pairs(piece.word(), notation.alphabet()))
                .put("weight", ResultJson.decimal(piece.weight()));
        bound.soleOperator()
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
