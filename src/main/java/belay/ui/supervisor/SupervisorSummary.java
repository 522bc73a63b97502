package belay.ui.supervisor;

import belay.analysis.Audit;
import belay.analysis.AutomatonReport;
import belay.analysis.ShieldReport;
import belay.check.simulation.Freedom;
import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.synthesis.Solution;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The facts about the supervisor, side by side, and remarks such as its counterexample. */
final class SupervisorSummary extends VBox {
    private final SynthesisCommands methods;
    private final BooleanExpression outdated;
    private final VBox remarks = Widgets.named(Widgets.styled(new VBox(4), "summary"), "remarks");

    SupervisorSummary(SynthesisCommands methods, BooleanExpression outdated) {
        super(6);
        this.methods = methods;
        this.outdated = outdated;
        getStyleClass().add("summary");
        setId("summary");
        remarks.setMinHeight(USE_PREF_SIZE);
        Widgets.shownWhen(remarks, Bindings.isNotEmpty(remarks.getChildren()));
    }

    /** They come and go with edits, so they are placed where they do not move the controls that edit. */
    Node remarks() {
        return remarks;
    }

    void show(CheckedSupervisor checked, Narrator narrator) {
        remarks.getChildren().clear();
        if (checked instanceof CheckedSupervisor.OfShield shield) {
            showShield(shield.report(), narrator.notation().numbers());
        } else {
            showAutomaton((CheckedAutomaton) checked, narrator);
        }
    }

    private void showAutomaton(CheckedAutomaton checked, Narrator narrator) {
        AutomatonReport report = checked.report();
        Audit audit = report.audit();
        Optional<String> doubt = audit.doubt().map(Narrator::notProved);
        Button widen = methods.widen().button();
        Widgets.show(
                widen, audit.isSound() && audit.exact() && !report.maximal().orElse(false));
        boolean forEver = audit.formula().isUnbounded();
        String span = forEver ? ", first " + Solution.STEPS_FOR_EVER + " steps" : "";
        boolean greatest = report.maximal().orElse(false)
                && narrator.bound().isSure()
                && !audit.formula().isConjunction();
        String flaw = audit.block().isPresent() ? "It blocks" : "Breaks the bound";
        String worst = worstCase(audit, narrator) + (audit.exact() ? "" : " or better");
        FlowPane row = row(
                audit.isSound() ? sound(doubt) : badge(flaw, "bad", Feather.X_OCTAGON),
                figure("Kind", greatest ? "Most permissive automaton" : "Automaton"),
                figure(audit.formula().isConjunction() ? "Worst cases" : "Worst case", worst),
                strings("Allows" + span, report.counts()),
                freedom(report.freedom()),
                figure("Maximal", report.maximal().map(is -> is ? "Yes" : "No").orElse("–")),
                figure("States", String.valueOf(checked.supervisor().stateCount())),
                offers(widen, methods.simplify().button()));
        getChildren().setAll(row);
        doubt.ifPresent(why -> say("{}", why));
        audit.block()
                .ifPresent(block -> say(
                        "After {} the system can show {}, and then no action is enabled.",
                        narrator.spokenWord(block.history()),
                        narrator.notation().alphabet().inWords(block.observation())));
        Optional<Prose> way = report.counterexample().map(narrator::spokenWord);
        Optional<Prose> mass = report.weight().map(narrator::mass);
        if (way.isPresent() && mass.isPresent()) {
            say("The likeliest way in which its worst policy fails is {}, with {}.", way.get(), mass.get());
        } else {
            way.ifPresent(word -> say("A shortest way in which it can fail is {}.", word));
        }
    }

    private static String worstCase(Audit audit, Narrator narrator) {
        if (audit.formula().isUnbounded()) {
            return audit.broken().isEmpty() ? "Holds for ever" : "Can fail";
        }
        return IntStream.range(0, audit.worstCases().size())
                .mapToObj(part -> new Narrator(audit.formula().operators().get(part), narrator.notation())
                        .againstBound(audit.worstCases().get(part))
                        .toString())
                .collect(Collectors.joining(",  "));
    }

    private void showShield(ShieldReport checked, Numbers numbers) {
        String size = Numbers.count(BigInteger.valueOf(checked.alphaVectors()), "alpha vector");
        String worst = checked.guarantees().stream()
                .map(own -> (own.bound().comparison().isUpperBound() ? "at most " : "at least ")
                        + numbers.format(own.worstCase(), own.bound().threshold()))
                .collect(Collectors.joining(", "));
        Node worstCases = figure(checked.guarantees().size() > 1 ? "Worst cases" : "Worst case", worst);
        FlowPane row =
                row(sound(checked.audit().doubt()), figure("Kind", "Shield"), worstCases, freedom(checked.freedom()));
        checked.strings().ifPresent(strings -> row.getChildren().add(strings("Allows", strings)));
        String meaning =
                "Each alpha vector gives the risk, in every state, of one policy that the shield can fall back on.";
        row.getChildren().add(Widgets.described(figure("Size", size), meaning));
        row.getChildren().add(offers(methods.simplify().button()));
        getChildren().setAll(row);
        checked.audit().doubt().ifPresent(why -> say("{}", Narrator.notProved(why)));
    }

    /** While the supervisor is out of date, making it again is the one thing offered. */
    private Node offers(Node... others) {
        Node update = Widgets.shownWhen(methods.update().button("accent"), outdated);
        return Widgets.row(8, update, Widgets.shownWhen(Widgets.row(8, others), outdated.not()));
    }

    private void say(String template, Object... parts) {
        remarks.getChildren().add(ProseView.of(Prose.of(template, parts)));
    }

    private static FlowPane row(Node... figures) {
        return new FlowPane(26, 6, figures);
    }

    private static Node sound(Optional<String> doubt) {
        return doubt.isEmpty()
                ? badge("Sound, proved", "open", Feather.CHECK_CIRCLE)
                : badge("Not proved", "unknown", Feather.HELP_CIRCLE);
    }

    static Node badge(String text, String style, Feather icon) {
        Label badge = Widgets.rigid(text, "badge", style);
        badge.setGraphic(new FontIcon(icon));
        return badge;
    }

    private static Node strings(String name, Solution.Strings strings) {
        return figure(name, Numbers.count(strings.allowed()) + " of " + Numbers.count(strings.possible(), "string"));
    }

    private static Node freedom(Freedom freedom) {
        return Widgets.described(
                figure("Freedom", Numbers.freedom(freedom)),
                "The share of the actions that are enabled, on average, for a controller that picks among them at random. 1 means no interference.");
    }

    static Node figure(String name, String value) {
        return new VBox(Widgets.caption(name), Widgets.label(value, "figure"));
    }
}
