package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.Synthesiser;
import belay.io.TextFile;
import belay.io.json.SupervisorFile;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.testing.RandomCase;
import belay.testing.RandomRequirement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Every method on {@code F[j,k]}, {@code G[j,k]} and {@code U[j,k]}, judged by brute force on the model with no clock. */
class IntervalPropertyTest {
    @Property(tries = 120, seed = "11")
    void everyMethodFindsASoundSupervisorExactlyIfThereIsOne(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(RandomCase.mixed(random).withInterval(random), random);
        Formula formula = wanted.formula();
        Run run = new Run(formula, BanStrategy.RISKIER);
        while (run.result().isEmpty()) {
            run.advance();
        }
        Solution learned = run.solution().orElseThrow();
        Solution shielded = new Synthesiser(formula).shield(1, Duration.ofMinutes(10));
        for (Solution solution : List.of(learned, new Synthesiser(formula).direct(), shielded)) {
            assertThat(solution.hasSupervisor()).isEqualTo(wanted.isAchievable());
            solution.supervision().filter(unused -> solution.hasSupervisor()).ifPresent(supervision -> {
                Dynamics model = new Dynamics(wanted.problem().model());
                String saved = SupervisorFile.write(supervision, model.alphabet(), Optional.empty());
                Supervision read = new SupervisorFile(TextFile.of("saved", saved)).fit(model);
                assertThat(wanted.isSound(wanted.allowedBy(read.start(model.alphabet()))::contains))
                        .isTrue();
            });
        }
        Diagnosis diagnosis = Diagnosis.of(formula);
        assertThat(diagnosis.isImpossible()).isNotEqualTo(wanted.isAchievable());
        assertThat(Lever.candidates(diagnosis))
                .doesNotHaveDuplicates()
                .allMatch(lever ->
                        lever.state() < wanted.problem().model().states().size());
        Statistics.collect(wanted.problem().first() > 0 && learned.outcome() == Result.Outcome.FOUND);
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 20));
    }
}
