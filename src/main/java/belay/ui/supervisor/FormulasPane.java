package belay.ui.supervisor;

import belay.analysis.Answer;
import belay.analysis.Check;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.analysis.Limits;
import belay.analysis.PriceOfSafety;
import belay.analysis.Question;
import belay.analysis.WrittenOut;
import belay.check.Verdict;
import belay.check.unbounded.Approximation;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.synthesis.Supervision;
import belay.ui.common.Background;
import belay.ui.common.FactTable;
import belay.ui.common.Progress;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;

/** What a supervisor does to every formula of the model, and to each of its rewards. */
final class FormulasPane extends VBox implements SupervisorTool {
    /** For each check. */
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private final Settings settings;
    private final Supplier<List<String>> formulas;
    private final Background background = new Background();
    private final VBox lines = Widgets.named(new VBox(16), "consequences");

    /** One formula or reward, and its facts by name. */
    private record Entry(String title, Map<String, String> facts) {}

    FormulasPane(Settings settings, Supplier<List<String>> formulas) {
        this.settings = settings;
        this.formulas = formulas;
        getStyleClass().addAll("proof", "inspector");
        getChildren().addAll(lines, new Progress(background, "Checking…"));
    }

    @Override
    public void show(CheckedSupervisor checked) {
        Dynamics dynamics = checked.formula().dynamics();
        Supervision supervision = checked.supervision();
        lines.getChildren().clear();
        List<String> texts =
                formulas.get().stream().filter(text -> !text.isBlank()).toList();
        Numbers numbers = settings.numbers();
        background.<Entry>stream(
                each -> {
                    Optional<Supervision> automaton = WrittenOut.soonAndExactly(supervision);
                    if (automaton.isEmpty()) {
                        each.accept(note(
                                "This shield is too large to be checked against other formulas",
                                "Its proof covers only its own."));
                        return;
                    }
                    texts.forEach(text -> each.accept(entry(text, dynamics, automaton.get(), numbers)));
                    PriceOfSafety.of(dynamics, automaton.get()).forEach(price -> each.accept(entry(price, numbers)));
                },
                this::add,
                failure -> add(note("The check has stopped", Background.describe(failure))));
    }

    @Override
    public void stop() {
        background.cancel();
    }

    private static Entry entry(String text, Dynamics dynamics, Supervision supervision, Numbers numbers) {
        try {
            Question free = Question.of(Formula.parse(text, dynamics), Question.Detail.NONE);
            Answer with =
                    Check.run(free.under(supervision), Limits.batch(TIMEOUT)).answer();
            Map<String, String> facts = new LinkedHashMap<>();
            with.holds()
                    .map(holds -> holds ? "Every controller under it keeps it" : "Some controller under it breaks it")
                    .ifPresent(verdict -> facts.put("Verdict", verdict + (with.isProved() ? "" : " (not proved)")));
            if (with instanceof IntervalVerdict found) {
                Approximation known = found.approximation();
                facts.put("With it", Numbers.between(known.interval(), known.bound()));
            } else if (with instanceof ExactVerdict found) {
                facts.putAll(values(found.verdict(), free, numbers));
            }
            return facts.isEmpty() ? note(text, "Too large to check here.") : new Entry(text, facts);
        } catch (FormulaException e) {
            return note(text, Widgets.sentence(e.getMessage()));
        }
    }

    private static Map<String, String> values(Verdict with, Question free, Numbers numbers) {
        Map<String, String> facts = new LinkedHashMap<>();
        if (with.formula().soleOperator().isPresent()) {
            facts.put("With it", numbers.range(with.ranges().get(0)));
            if (Check.run(free, Limits.exactOnly(TIMEOUT)).answer() instanceof ExactVerdict without) {
                facts.put("Without", numbers.range(without.verdict().ranges().get(0)));
            }
        } else if (with.formula().isConjunction()) {
            with.ranges().forEach(range -> facts.put("Bound " + (facts.size() + 1), numbers.range(range)));
        } else {
            with.number().ifPresent(value -> facts.put("With it", numbers.format(value)));
        }
        return facts;
    }

    private static Entry entry(PriceOfSafety price, Numbers numbers) {
        return new Entry(
                "The expected “" + price.reward() + "” over " + Prose.count(price.steps(), "step"),
                ImmutableMap.of("With it", numbers.range(price.with()), "Without", numbers.range(price.without())));
    }

    private static Entry note(String title, String text) {
        return new Entry(title, Map.of("Not known", text));
    }

    private void add(Entry entry) {
        FactTable facts = new FactTable();
        entry.facts().forEach(facts::with);
        lines.getChildren().add(new VBox(4, Widgets.paragraph(entry.title(), "card-title"), facts));
    }
}
