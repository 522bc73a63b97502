package belay.synthesis.small;

import belay.check.pointbased.ReducedModel;
import belay.check.product.RoundedRow;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The undecided part of a model, flattened for speed. A <em>sight</em> is an observation together with a state behind it. */
final class StateObservationIndex {
    final ReducedModel model;

    /** By observation, and one more: its first sight, and its first symbol. */
    final int[] firstSight;

    final int[] firstSymbol;

    /** By sight and choice. */
    final RoundedRow[][] rows;

    /** By sight, choice and flow: the next sight. */
    final int[][][] targets;

    /** {@code model} has one component. */
    StateObservationIndex(ReducedModel model) {
        this.model = model;
        int observations = model.observationCount();
        firstSight = new int[observations + 1];
        firstSymbol = new int[observations + 1];
        for (int seen = 0; seen < observations; seen++) {
            firstSight[seen + 1] = firstSight[seen] + model.states(seen).length;
            firstSymbol[seen + 1] = firstSymbol[seen] + model.choiceCount(seen);
        }
        rows = new RoundedRow[count()][];
        targets = new int[count()][][];
        for (int seen = 0; seen < observations; seen++) {
            for (int sight = firstSight[seen]; sight < firstSight[seen + 1]; sight++) {
                rows[sight] = new RoundedRow[model.choiceCount(seen)];
                for (int choice = 0; choice < rows[sight].length; choice++) {
                    rows[sight][choice] = model.rows(0, seen, choice)[sight - firstSight[seen]];
                }
                targets[sight] = Stream.of(rows[sight]).map(this::sightsOf).toArray(int[][]::new);
            }
        }
    }

    private int[] sightsOf(RoundedRow row) {
        return IntStream.range(0, row.targets.length)
                .map(flow -> firstSight[row.observations[flow]] + row.targets[flow])
                .toArray();
    }

    int count() {
        return firstSight[firstSight.length - 1];
    }

    /** The bad mass of a path that is still undecided at the horizon. */
    double atHorizon() {
        return model.components().get(0).objective().undecidedIsBad() ? 1 : 0;
    }
}
