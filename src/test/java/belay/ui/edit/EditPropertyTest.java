package belay.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import belay.check.FormulaChecker;
import belay.diagram.Link;
import belay.diagram.Point;
import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.model.Amount;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.testing.RandomCase;
import belay.ui.document.Contents;
import belay.ui.document.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class EditPropertyTest {
    private static final List<String> NAMES =
            List.of("a", "b", "s0", "z1", "a1", "näme", "two words", "q\"uote", "<b>", "=1+1", "init", "");

    @Property(tries = 300, seed = "7")
    void undoRedoAndSavingAreExact(@ForAll Random random) {
        Document document = new Document();
        Pomdp start = random.nextInt(4) == 0
                ? Pomdp.BLANK
                : RandomCase.of(random).model().withSpecifications(List.of("P<=0.5 [ a U<=2 \"b\" ]"));
        document.open(Contents.of(start, Optional.empty()));
        List<String> texts = new ArrayList<>(List.of(ModelJson.write(document.model())));
        for (int count = 0; count < 40; count++) {
            Pomdp before = document.model();
            try {
                document.edit("An edit", model -> edit(model, random));
            } catch (IllegalArgumentException refused) {
                assertThat(document.model()).isSameAs(before);
            }
            if (document.model() != before) {
                String text = ModelJson.write(document.model());
                Pomdp reopened = ModelJson.read(TextFile.of("saved", text)).model();
                assertThat(reopened).isEqualTo(document.model());
                assertThat(ModelJson.write(reopened)).isEqualTo(text);
                texts.add(text);
            }
        }
        assertThat(texts.size()).isGreaterThan(5);
        for (int index = texts.size() - 2; index >= 0; index--) {
            document.undo();
            assertThat(ModelJson.write(document.model())).isEqualTo(texts.get(index));
        }
        assertThat(document.canUndo().get()).isFalse();
        for (String text : texts.subList(1, texts.size())) {
            document.redo();
            assertThat(ModelJson.write(document.model())).isEqualTo(text);
        }
        assertThat(document.canRedo().get()).isFalse();
    }

    @Property(tries = 200, seed = "8")
    void renamingChangesNoProbability(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        Pomdp model = problem.model().withSpecifications(List.of("P=? [ " + problem.path() + " ]", "P=? [ F<=2 s1 ]"));
        Pomdp renamed = NameEdits.renameLabel(StateEdits.rename(model, 1, "q\"uote"), "b", "two words");
        renamed = NameEdits.OBSERVATIONS.rename(
                NameEdits.ACTIONS.rename(StateEdits.rename(renamed, 0, "first"), 0, "näme"), 0, "z");
        assertThat(ranges(renamed)).isEqualTo(ranges(model));
    }

    private static List<List<Solver.Range>> ranges(Pomdp model) {
        return model.specifications().stream()
                .map(text -> new FormulaChecker(Formula.parse(text, new Dynamics(model)))
                        .check()
                        .ranges())
                .toList();
    }

    private static Pomdp edit(Pomdp model, Random random) {
        Point place = new Point(random.nextGaussian() * 300, random.nextGaussian());
        if (model.states().isEmpty()) {
            return StateEdits.add(model, place);
        }
        String name = NAMES.get(random.nextInt(NAMES.size()));
        int state = random.nextInt(model.states().size());
        Link.Ends edge = new Link.Ends(state, random.nextInt(model.states().size()));
        BigFraction probability = BigFraction.of(random.nextInt(7), 6);
        NameEdits list = NameEdits.values()[random.nextInt(2)];
        if (list.names(model).isEmpty()) {
            return list.add(model, name);
        }
        int index = random.nextInt(list.names(model).size());
        ModelMatrix sheet = ModelMatrix.allOf(model)
                .get(random.nextInt(ModelMatrix.allOf(model).size()));
        return switch (random.nextInt(17)) {
            case 0 -> StateEdits.add(model, place);
            case 1 -> StateEdits.remove(model, Set.of(state));
            case 2 -> StateEdits.rename(model, state, name);
            case 3 -> StateEdits.place(model, Map.of(state, place));
            case 4 -> StateEdits.bend(model, edge, OptionalDouble.of(random.nextGaussian()));
            case 5 -> StateEdits.connect(model, edge, name, Amount.of(probability));
            case 6 -> StateEdits.removeEdge(model, edge);
            case 7 ->
                StateEdits.paste(model, StateEdits.excerpt(model, Set.copyOf(List.of(edge.from(), edge.to()))), place);
            case 8 -> list.add(model, name);
            case 9 -> list.rename(model, index, name);
            case 10 -> list.remove(model, index);
            case 11 -> list.moveUp(model, index);
            case 12 -> NameEdits.renameLabel(model, "a", name);
            case 13 -> NameEdits.offer(model, name, list.names(model).get(index), random.nextBoolean());
            case 14 -> sheet.change(model, state, row -> Rows.set(row, name, Amount.of(probability)));
            case 15 -> model.withStartRow(Rows.set(model.startRow(), name, Amount.of(probability)));
            default -> model.withConstants(Assignments.read("K = " + random.nextInt(9) + ",5, on = true"));
        };
    }
}
