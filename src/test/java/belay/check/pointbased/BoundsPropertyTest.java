package belay.check.pointbased;

import static org.assertj.core.api.Assertions.assertThat;

import belay.pctl.Formula;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomRequirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class BoundsPropertyTest {
    @Property(tries = 500, seed = "33")
    void everyStageHoldsTheTrueValuesAndNoVerdictIsWrong(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(random);
        BigFraction min = Collections.min(wanted.judge().values(BruteForce.ANY, false));
        BigFraction max = Collections.max(wanted.judge().values(BruteForce.ANY, true));
        List<FormulaBounds.Snapshot> stages = new ArrayList<>();
        new FormulaBounds(wanted.formula()).narrow(stages::add);
        for (FormulaBounds.Snapshot stage : stages) {
            Bounds bounds = stage.only().orElseThrow();
            assertThat(min)
                    .isBetween(bounds.min().low(), bounds.min().high())
                    .isBetween(
                            bounds.min().outward().low(), bounds.min().outward().high());
            assertThat(max)
                    .isBetween(bounds.max().low(), bounds.max().high())
                    .isBetween(
                            bounds.max().outward().low(), bounds.max().outward().high());
            assertThat(stage.holds()).isNotEqualTo(Optional.of(!wanted.isSound(word -> true)));
            assertThat(bounds.isAchievable(wanted.bound())).isNotEqualTo(Optional.of(!wanted.isAchievable()));
        }
        Interval last = stages.get(stages.size() - 1).only().orElseThrow().min();
        Statistics.collect(last.high().subtract(last.low()).doubleValue() < 1e-6);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 95));
    }

    /** At three steps the worked example ranges from 0.1 to 0.999, so 0.999 itself is too close for bounds to call. */
    @Example
    void aCombinationIsSettledIfItsOpenPartsMakeNoDifference() {
        String open = "P<=0.999 [ F<=3 fail ]";
        assertThat(verdict(open)).isEmpty();
        assertThat(verdict(open + " & P<=0.5 [ F<=3 fail ]")).contains(false);
        assertThat(verdict(open + " | P>=0.05 [ F<=3 fail ]")).contains(true);
        assertThat(verdict(open + " & P>=0.05 [ F<=3 fail ]")).isEmpty();
        assertThat(verdict("Pmax=? [ F<=3 fail ]")).isEmpty();
    }

    private static Optional<Boolean> verdict(String formula) {
        List<FormulaBounds.Snapshot> stages = new ArrayList<>();
        new FormulaBounds(Formula.parse(formula, Models.load("worked-example.json"))).narrow(stages::add);
        return stages.get(stages.size() - 1).holds();
    }
}
