package belay.api;

import belay.analysis.Answer;
import belay.analysis.Check;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.analysis.Limit;
import belay.analysis.Limits;
import belay.analysis.Question;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One check, in this package's terms. */
final class Checking {
    private final Specification specification;
    private final Optional<Supervisor> supervisor;
    private final Settings settings;
    private boolean told;

    Checking(Specification specification, Optional<Supervisor> supervisor) {
        this.specification = specification;
        this.supervisor = supervisor;
        settings = specification.settings();
    }

    CheckResult run() {
        Formula formula = specification.formula();
        if (formula.question().isPresent() && settings.simulations > 0) {
            throw new BadInputException("error: POMCP needs a step bound");
        }
        Optional<Supervision> obeyed = supervisor.map(
                own -> Worker.call(() -> own.on(specification.model()).supervision()));
        Question question =
                new Question(formula, obeyed, settings.sampling(), settings.precision, Question.Detail.COUNTEREXAMPLE);
        Supplier<Check.Progress> check =
                () -> Check.run(question, Limits.batch(TimeLimit.left()), this::tellEarlyVerdict);
        Check.Progress last =
                Worker.waiting(() -> supervisor.map(own -> own.locating(check)).orElseGet(check));
        CheckResult result = result(last);
        if (!question.isSettledBy(last.answer())) {
            throw new StoppedException(result.cutShort().orElse(StoppedException.Reason.UNDECIDED), result);
        }
        return result;
    }

    private void tellEarlyVerdict(Check.Progress progress) {
        Answer answer = progress.answer();
        boolean early = !answer.isComplete() && answer.holds().isPresent();
        if (early && !told && progress.limit().isEmpty()) {
            told = true;
            settings.earlyVerdict.accept(result(progress));
        }
    }

    private CheckResult result(Check.Progress progress) {
        List<String> warnings = new ArrayList<>(Supervisor.warnings(supervisor, specification));
        if (progress.answer() instanceof IntervalVerdict found
                && !found.approximation().isWithin(settings.precision)
                && found.holds().isEmpty()) {
            warnings.add("note: the interval is proved, but wider than was asked for");
        }
        Optional<Limit> limit = progress.answer() instanceof ExactVerdict ? Optional.empty() : progress.limit();
        return new CheckResult(progress.answer(), supervisor.isPresent(), warnings, limit.map(Worker::reason));
    }
}
