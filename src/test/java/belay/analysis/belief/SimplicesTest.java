package belay.analysis.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.analysis.Recipe;
import belay.analysis.Synthesis;
import belay.analysis.Synthesised;
import belay.analysis.Task;
import belay.automaton.Word;
import belay.io.text.BeliefNarration;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import belay.testing.RandomRequirement;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class SimplicesTest {
    /** Whether the region of an action holds a belief; nothing if that lies too near its border to tell. */
    private static Optional<Boolean> covers(Simplex.Choice choice, List<Double> belief) {
        if (belief.size() == 2) {
            double at = belief.get(1);
            boolean near = choice.region().stream()
                    .flatMap(List::stream)
                    .anyMatch(end -> end.get(1) % 1 != 0 && Math.abs(end.get(1) - at) < 1e-4);
            return near || (at % 1 != 0 && Math.min(at, 1 - at) < 1e-4)
                    ? Optional.empty()
                    : Optional.of(choice.region().stream()
                            .anyMatch(ends -> ends.get(0).get(1) <= at
                                    && at <= ends.get(1).get(1)));
        }
        Path2D area = new Path2D.Double();
        for (List<List<Double>> border : choice.region()) {
            area.moveTo(border.get(0).get(1), border.get(0).get(2));
            border.forEach(point -> area.lineTo(point.get(1), point.get(2)));
            area.closePath();
        }
        Rectangle2D around = new Rectangle2D.Double(belief.get(1) - 0.01, belief.get(2) - 0.01, 0.02, 0.02);
        return Collections.min(belief) < 0.03 || area.contains(around) != area.intersects(around)
                ? Optional.empty()
                : Optional.of(area.contains(around));
    }

    @Property(tries = 120, seed = "32")
    void theBeliefTheRisksAndTheRegionsAgreeWithBruteForce(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(RandomCase.of(random), random);
        Formula formula = wanted.formula();
        boolean byShield = random.nextBoolean();
        Optional<Supervision> made = Synthesis.make(
                        formula, Recipe.of(byShield ? Recipe.Method.SHIELD : Recipe.Method.DIRECT), 1, Task.NO_TIMEOUT)
                .result()
                .flatMap(Synthesised::found)
                .filter(Solution::hasSupervisor)
                .flatMap(Solution::supervision);
        if (made.isEmpty()) {
            return;
        }
        Set<Word> allowed = wanted.allowedBy(made.get().start(formula.alphabet()));
        Simplices maker = new Simplices(formula, made.get(), 0);
        List<Word> words = new ArrayList<>(wanted.judge().possibleStrings().stream()
                .filter(word -> !word.isEmpty() && allowed.contains(word))
                .toList());
        Collections.shuffle(words, random);
        for (Word word : words.subList(0, Math.min(3, words.size()))) {
            maker.at(word.prefix(word.length() - 1), formula.alphabet().observation(word.last()))
                    .ifPresent(simplex -> judge(simplex, word, wanted, allowed));
        }
        Statistics.coverage(seen -> Stream.of("SHIELD 2", "AUTOMATON 2", "SHIELD 3", "AUTOMATON 3")
                .forEach(kind -> seen.check(kind).count(count -> count >= 2)));
    }

    private static void judge(Simplex simplex, Word word, RandomRequirement wanted, Set<Word> allowed) {
        Map<String, BigFraction> belief = wanted.openBelief(word);
        for (int corner = 0; corner < simplex.corners().size(); corner++) {
            String state =
                    wanted.formula().dynamics().stateName(simplex.corners().get(corner));
            assertThat(simplex.belief().get(corner))
                    .isCloseTo(belief.getOrDefault(state, BigFraction.ZERO).doubleValue(), within(1e-12));
        }
        for (Simplex.Choice choice : simplex.choices()) {
            Word taking = word.prefix(word.length() - 1)
                    .append(wanted.formula()
                            .alphabet()
                            .symbol(simplex.observation(), choice.action())
                            .orElseThrow());
            assertThat(choice.enabled()).isEqualTo(allowed.contains(taking));
            boolean ofAllRuns = simplex.step() == 0 && simplex.basis() == Simplex.Basis.SHIELD;
            double least = leastRisk(wanted, taking)
                    * (ofAllRuns ? wanted.judge().undecidedMass(taking).doubleValue() : 1);
            assertThat(choice.risk().orElseThrow())
                    .isBetween(least - 1e-12, simplex.basis() == Simplex.Basis.SHIELD ? 1.001 : least + 1e-12);
            // A maximal automaton for one bound enables just what fits, so its regions can be held to its decisions
            // too.
            covers(choice, simplex.belief()).ifPresent(inside -> {
                assertThat(inside).isEqualTo(choice.enabled());
                Statistics.collect(simplex.basis() + " " + simplex.corners().size());
            });
            choice.vectors()
                    .forEach(vector -> assertThat(
                                    vector.get(0) * simplex.belief().get(0)
                                            + vector.get(1) * simplex.belief().get(1))
                            .isGreaterThanOrEqualTo(least - 1e-8));
        }
    }

    /** Of the mass that is undecided when the last action is taken. */
    private static double leastRisk(RandomRequirement wanted, Word word) {
        BruteForce judge = wanted.judge();
        BigFraction decidedTrue = judge.satisfiedBefore(word);
        BigFraction share = judge.value(word, BruteForce.ANY, !wanted.upper())
                .subtract(decidedTrue)
                .divide(judge.undecidedMass(word));
        return wanted.upper() ? share.doubleValue() : 1 - share.doubleValue();
    }

    /** With one step to go, listening fails for sure, and a door fails if the tiger is behind it. With two, listening first fails with 0.15. */
    @Example
    void theTigersAlphaVectorsAreThoseOfTheTextbook() {
        Formula formula = Formula.parse("P>=0.8 [ !eaten U<=2 free ]", Models.load("tiger.json"));
        Supervision supervision = new Supervision.ByAutomaton(
                new Run(formula, BanStrategy.TWINS).finish().supervisor());
        Simplex first = new Simplices(formula, supervision, 0)
                .at(Word.EMPTY, formula.alphabet().observations().indexOf(Pomdp.INIT))
                .orElseThrow();
        assertThat(first.choices())
                .map(choice -> choice.vectors().stream()
                        .map(ends ->
                                String.format(Locale.ROOT, "%.2f %.2f", Math.abs(ends.get(0)), Math.abs(ends.get(1))))
                        .toList())
                .containsExactly(
                        List.of("0.00 1.00", "0.15 0.15", "1.00 0.00"), List.of("1.00 0.00"), List.of("0.00 1.00"));
        assertThat(new BeliefNarration(first).lines())
                .containsExactly(
                        "Step 1: tiger_left 0.5, tiger_right 0.5; budget 0.15",
                        "listen: enabled, risk 0.15; it fits where the chance of tiger_right is 0.000 to 1.000",
                        "open_left: disabled, risk 0.5; it fits where the chance of tiger_right is 0.850 to 1.000",
                        "open_right: disabled, risk 0.5; it fits where the chance of tiger_right is 0.000 to 0.150");
    }

    @Example
    void aRegionMayHaveAHoleOrNoArea() {
        assertThat(new Contour(point -> Collections.min(point) < 0.2).borders()).hasSize(2);
        assertThat(new Contour(point -> point.get(2) == 0).borders())
                .singleElement()
                .satisfies(border -> assertThat(border).allMatch(point -> point.get(2) < 1e-4));
        assertThat(new Contour(point -> false).borders()).isEmpty();
    }
}
