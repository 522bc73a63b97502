package belay.ui.model;

import belay.diagram.Link;
import belay.io.Place;
import belay.io.formats.TextBuild;
import belay.io.prism.CommandUse;
import belay.io.prism.Extent;
import belay.io.text.Prose;
import belay.model.State;
import belay.ui.common.Card;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.edit.RewardText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kordamp.ikonli.feather.Feather;

/** What the inspector shows of a model whose source is a text: which commands make which steps. Only constants are edited here. */
final class TextForm {
    private static final int MOST_STATES = 8;
    private static final int MOST_STEPS = 24;
    private static final int MOST_TARGETS = 6;
    private static final int LONGEST_QUOTE = 160;

    private final Form form;
    private final EditorViewModel editor;
    private final TextBuild build;

    private TextForm(Form form, TextBuild build) {
        this.form = form;
        this.build = build;
        editor = form.editor;
    }

    static void fill(Form form, Card card, Command sweep) {
        card.setTitle("Model", "");
        form.editor
                .document
                .buildProperty()
                .get()
                .ifPresentOrElse(
                        build -> new TextForm(form, build).fill(card, sweep),
                        () -> form.note("Its commands and constants show here once the text gives a model."));
    }

    private void fill(Card card, Command sweep) {
        ModelSelection picked = editor.picked();
        OptionalInt command = editor.command.get();
        if (picked.edge().isPresent()) {
            Link.Ends edge = picked.edge().get();
            card.setTitle(
                    "Edge", state(edge.from()).name() + " → " + state(edge.to()).name());
            steps(edge.from(), step -> step.targets().contains(edge.to()));
        } else if (picked.onlyState().isPresent()) {
            card.setTitle("State", "");
            describe(picked.onlyState().get());
        } else if (!picked.states().isEmpty()) {
            card.setTitle(Prose.count(picked.states().size(), "state"), "");
            form.heading("Commands that are enabled in any");
            editor.pickedCommands().stream().limit(MOST_STEPS).forEach(this::quote);
        } else {
            if (command.isPresent() && command.getAsInt() < build.commands().size()) {
                card.setTitle("Command", "line " + lineOf(command.getAsInt()));
                enabledStates(command.getAsInt());
            } else {
                form.heading("Commands and states");
                form.note(
                        "Click in a command to see where it is enabled, or on a state or an edge to see its commands.");
            }
            ConstantsForm.fill(form, sweep);
            build.source().properties().ifPresent(file -> {
                form.heading("Formulas");
                form.note("Those of " + Path.of(file.name()).getFileName()
                        + " are listed too. That file is never changed: one that you edit is kept in the text.");
            });
        }
    }

    private State state(int index) {
        return form.model().states().get(index);
    }

    private int lineOf(int command) {
        return Place.of(build.source().text(), build.commands().get(command).start())
                .line();
    }

    private void describe(int index) {
        State state = state(index);
        fact("Values", state.inWords());
        fact("Labels", String.join(", ", state.labels()));
        fact("Seen as", String.join(", ", state.observe().keySet()).replace(",", ", "));
        fact("Rewards", RewardText.write(state));
        if (build.use().stepsFrom(index).isEmpty()) {
            form.heading("No choice");
            form.note("No command is enabled here, so the state stays where it is.");
        }
        steps(index, step -> true);
    }

    private void fact(String name, String text) {
        if (!text.isEmpty()) {
            form.line(name, Widgets.paragraph(text));
        }
    }

    private void steps(int from, Predicate<CommandUse.Step> wanted) {
        List<CommandUse.Step> steps = build.use().stepsFrom(from);
        // Each step is one action of the state, except in a Markov chain, which draws among them.
        List<Map.Entry<String, Map<String, BigFraction>>> rows =
                List.copyOf(state(from).next().entrySet());
        List<Integer> listed = IntStream.range(0, steps.size())
                .filter(index -> wanted.test(steps.get(index)))
                .boxed()
                .toList();
        for (int index : listed.subList(0, Math.min(listed.size(), MOST_STEPS))) {
            CommandUse.Step step = steps.get(index);
            boolean own = rows.size() == steps.size();
            form.heading(own ? "On " + rows.get(index).getKey() : "With the chance 1/" + steps.size());
            step.commands().forEach(this::quote);
            for (int target : step.targets().subList(0, Math.min(step.targets().size(), MOST_TARGETS))) {
                BigFraction chance =
                        own ? rows.get(index).getValue().get(state(target).name()) : null;
                form.add(link(
                        target, "→  ", chance == null ? "" : editor.numbers().format(chance)));
            }
            more(step.targets().size() - MOST_TARGETS);
        }
        more(listed.size() - MOST_STEPS);
    }

    private void quote(int command) {
        Extent place = build.commands().get(command);
        String text = place.in(build.source().text()).replaceAll("//.*", "").replaceAll("\\s+", " ");
        String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        Label line = Widgets.rigid(String.valueOf(lineOf(command)), "code", "muted");
        Button row = Widgets.styled(
                Widgets.traceRow("command-" + command, line, false, () -> editor.showInText.accept(place)),
                "quoted-command");
        row.setContentDisplay(ContentDisplay.LEFT);
        row.setMnemonicParsing(false);
        row.setText(brief);
        row.setAccessibleText("Line " + line.getText() + ": " + brief);
        row.setWrapText(true);
        row.setMinHeight(Region.USE_PREF_SIZE);
        form.add(row);
    }

    private void enabledStates(int command) {
        List<Integer> states = build.use().statesOf(command);
        form.heading(states.isEmpty() ? "Enabled in no state" : "Enabled in " + Prose.count(states.size(), "state"));
        build.remarks().stream()
                .filter(remark ->
                        remark.place().equals(Optional.of(build.commands().get(command))))
                .forEach(remark -> form.note(Widgets.sentence(remark.message())));
        VBox page = Widgets.named(new VBox(), "enabled-states");
        turnTo(page, states, 0);
        form.add(page);
    }

    private void turnTo(VBox page, List<Integer> states, int first) {
        int end = Math.min(states.size(), first + MOST_STATES);
        page.getChildren()
                .setAll(states.subList(first, end).stream()
                        .map(state -> link(state, "", ""))
                        .toList());
        if (states.size() > MOST_STATES) {
            Button back = Command.tool(
                    "Earlier states",
                    Feather.CHEVRON_LEFT,
                    () -> Widgets.keepingFocus(page, () -> turnTo(page, states, first - MOST_STATES)));
            Button on = Command.tool(
                    "Later states",
                    Feather.CHEVRON_RIGHT,
                    () -> Widgets.keepingFocus(page, () -> turnTo(page, states, end)));
            back.setVisible(first > 0);
            on.setVisible(end < states.size());
            page.getChildren()
                    .add(Widgets.row(2, Widgets.spacer(), back, Widgets.caption((first + 1) + " to " + end), on));
        }
    }

    private Button link(int state, String prefix, String detail) {
        Label words = Widgets.label(prefix + state(state).inWords());
        HBox content = Widgets.row(8, words, Widgets.spacer(), Widgets.rigid(detail, "muted"));
        Button row = Widgets.traceRow("to-" + state, content, false, () -> editor.pick(ModelSelection.state(state)));
        return Widgets.described(row, (state(state).inWords() + "  " + detail).strip());
    }

    private void more(int count) {
        if (count > 0) {
            form.note("and " + count + " more");
        }
    }
}
