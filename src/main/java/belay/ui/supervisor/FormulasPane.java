package belay.ui.supervisor;

import belay.check.FormulaChecker;
import belay.check.RoundingSensitivity;
import belay.check.Supervisor;
import belay.check.Verdict;
import belay.check.Work;
import belay.check.qualitative.Invariance;
import belay.check.unbounded.Approximation;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.synthesis.PriceOfSafety;
import belay.synthesis.Supervision;
import belay.ui.common.Background;
import belay.ui.common.FactTable;
import belay.ui.common.Progress;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.layout.VBox;

/** What a supervisor does to every formula of the model, and to each of its rewards. */
final class FormulasPane extends VBox implements SupervisorTool {
    /** In checkpoints, for each line. */
    private static final long PATIENCE = 300_000;

    private final Settings settings;
    private final Supplier<List<String>> formulas;
    private final Background background = new Background();
    private final VBox lines = Widgets.named(new VBox(16), "consequences");

    /** One formula or reward, and its facts by name. */
    private record Entry(String title, Optional<Boolean> holds, List<Map.Entry<String, String>> facts) {}

    FormulasPane(Settings settings, Supplier<List<String>> formulas) {
        this.settings = settings;
        this.formulas = formulas;
        getStyleClass().addAll("proof", "inspector");
        getChildren()
                .addAll(
                        lines,
                        new Progress(
                                background.busyProperty(), new SimpleStringProperty("Checking…"), background::cancel));
    }

    @Override
    public void show(CheckedAutomaton checked) {
        show(checked.formula().dynamics(), new Supervision.ByAutomaton(checked.supervisor()));
    }

    void show(Dynamics dynamics, Supervision supervision) {
        lines.getChildren().clear();
        List<String> texts =
                formulas.get().stream().filter(text -> !text.isBlank()).toList();
        Numbers numbers = settings.numbers();
        background.run(
                () -> Work.within(PATIENCE, supervision::asAutomaton)
                        .flatMap(Function.identity())
                        .map(automaton -> Stream.concat(
                                        texts.stream().map(text -> entry(text, dynamics, automaton, numbers)),
                                        PriceOfSafety.of(dynamics, new Supervision.ByAutomaton(automaton), PATIENCE)
                                                .stream()
                                                .map(price -> entry(price, numbers)))
                                .toList())
                        .orElse(List.of(note(
                                "This shield is too large to be checked against other formulas",
                                "Its proof covers only its own."))),
                entries -> entries.forEach(this::add));
    }

    @Override
    public void stop() {
        background.cancel();
    }

    private static Entry entry(String text, Dynamics dynamics, Supervisor supervisor, Numbers numbers) {
        try {
            Formula formula = Formula.parse(text, dynamics);
            return Work.within(
                            PATIENCE,
                            () -> formula.isUnbounded()
                                    ? unbounded(formula, supervisor)
                                    : bounded(formula, supervisor, numbers))
                    .orElse(note(text, "Too large to check here."));
        } catch (FormulaException e) {
            return note(text, Widgets.sentence(e.getMessage()));
        }
    }

    private static Entry bounded(Formula formula, Supervisor supervisor, Numbers numbers) {
        FormulaChecker checker = new FormulaChecker(formula);
        Verdict with = checker.check(supervisor);
        List<Map.Entry<String, String>> facts = new ArrayList<>();
        if (formula.soleOperator().isPresent()) {
            facts.addAll(compared(
                    numbers.range(with.ranges().get(0)),
                    numbers.range(checker.check().ranges().get(0))));
        } else if (formula.isConjunction()) {
            with.ranges().forEach(range -> facts.add(Map.entry("Bound " + (facts.size() + 1), numbers.range(range))));
        } else {
            with.number().ifPresent(value -> facts.add(Map.entry("With it", numbers.format(value))));
        }
        return new Entry(formula.text(), with.holds().filter(unused -> RoundingSensitivity.stands(with)), facts);
    }

    private static Entry unbounded(Formula formula, Supervisor supervisor) {
        boolean stands = formula.dynamics().gaps().isEmpty();
        if (formula.question().isEmpty()) {
            return new Entry(
                    formula.text(),
                    Optional.of(Invariance.of(formula, Optional.of(supervisor)).holds())
                            .filter(unused -> stands),
                    List.of());
        }
        Approximation with =
                Approximation.narrow(formula, Optional.of(supervisor), Approximation.USUAL_PRECISION, stage -> true);
        return new Entry(
                formula.text(),
                with.holds().filter(unused -> stands),
                List.of(Map.entry("With it", Numbers.between(with.interval(), with.bound()))));
    }

    private static Entry entry(PriceOfSafety price, Numbers numbers) {
        return new Entry(
                "The expected “" + price.reward() + "” over " + Prose.count(price.steps(), "step"),
                Optional.empty(),
                compared(numbers.range(price.with()), numbers.range(price.without())));
    }

    private static List<Map.Entry<String, String>> compared(String with, String without) {
        return List.of(Map.entry("With it", with), Map.entry("Without", without));
    }

    private static Entry note(String title, String text) {
        return new Entry(title, Optional.empty(), List.of(Map.entry("Not known", text)));
    }

    private void add(Entry entry) {
        FactTable facts = new FactTable();
        entry.holds()
                .ifPresent(holds -> facts.with(
                        "Verdict",
                        holds ? "Every obedient controller keeps it" : "Some obedient controller breaks it"));
        entry.facts().forEach(fact -> facts.with(fact.getKey(), fact.getValue()));
        lines.getChildren().add(new VBox(4, Widgets.paragraph(entry.title(), "card-title"), facts));
    }
}
