package belay.io.result;

import belay.analysis.Answer;
import belay.analysis.BoundVerdict;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.check.Product;
import belay.check.Verdict;
import belay.check.pointbased.Bounds;
import belay.check.unbounded.Approximation;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.TaskNarration;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A check in words. */
public final class CheckSummary {
    private final Formula formula;
    private final Notation notation;
    private final boolean exact;
    private final boolean supervised;
    private final Summary summary = new Summary();

    private CheckSummary(Formula formula, boolean exact, boolean supervised) {
        this.formula = formula;
        notation = new Notation(formula.alphabet(), true, Numbers.DECIMALS);
        summary.field("formula", formula.text());
        this.exact = exact;
        this.supervised = supervised;
    }

    /** Empty if nothing is known. {@code fractions} asks for those in place of decimals. */
    public static String of(Answer answer, boolean fractions, boolean supervised) {
        CheckSummary words = new CheckSummary(answer.formula(), fractions, supervised);
        if (answer instanceof ExactVerdict exact) {
            return words.of(exact);
        }
        return answer instanceof BoundVerdict bounded ? words.of(bounded) : words.of((IntervalVerdict) answer);
    }

    private String of(ExactVerdict answer) {
        Verdict verdict = answer.verdict();

        if (!verdict.proved()) {
            summary.field("checker", "POMCP: these are the values of the policies that it found");
        }
        for (int index = 0; index < verdict.ranges().size(); index++) {
            ProbabilityOperator operator = formula.operators().get(index);
            if (formula.soleOperator().isEmpty()) {
                summary.field("operator", operator.text());
            }
            summary.field("least", show(verdict.ranges().get(index).min(), operator.bound()));
            summary.field("greatest", show(verdict.ranges().get(index).max(), operator.bound()));
        }
        summary.field("value", verdict.number(), number -> show(number, Optional.empty()));
        String doubt = verdict.proved() || verdict.isViolationProved()
                ? (answer.doubt().isEmpty() ? "" : " (not proved)")
                : " (estimated, not proved)";
        summary.field("verdict", verdict.holds(), holds -> (holds ? "holds" : "violated") + doubt);
        block(answer);
        summary.field(
                "fails on",
                answer.witness(),
                found -> notation.history(found.word()) + ", with " + show(found.weight(), Optional.empty()));
        summary.field("there", answer.cause(), TaskNarration::clause);
        return summary.toString();
    }

    /** With no verdict, just the bounds, if there are any. */
    private String of(BoundVerdict answer) {
        if (answer.holds().isEmpty()) {
            return answer.bounds().map(CheckSummary::ofBounds).orElse("");
        }

        boolean holds = answer.holds().orElseThrow();
        answer.bounds().filter(unused -> !supervised).ifPresent(bounds -> {
            summary.field("least", Numbers.between(bounds.min()));
            summary.field("greatest", Numbers.between(bounds.max()));
        });
        for (int part = 0; part < answer.guarantees().size(); part++) {
            Optional<Bound> bound = formula.operators().get(part).bound();
            summary.field("worst case", show(answer.guarantees().get(part), bound) + " or better");
        }
        String proof = answer.isProved() ? ", proved " + inWords(answer.basis()) : " (not proved)";
        summary.field("verdict", (holds ? "holds" : "violated") + proof);
        block(answer);
        summary.field("fails on", answer.counterexample(), notation::history);
        summary.field("there", answer.cause(), TaskNarration::clause);
        return summary.toString();
    }

    private static String inWords(BoundVerdict.Basis basis) {
        return switch (basis) {
            case SHIELD -> "by the shield's alpha vectors, checked against this model";
            case INFORMED_BOUND -> "by the fast informed bound";
            case REACHABILITY -> "with no step bound";
            case BOUNDS -> "by bounds";
        };
    }

    private String of(IntervalVerdict found) {
        Approximation known = found.approximation();

        if (known.min().equals(known.max())) {
            summary.field("value", Numbers.between(known.interval(), known.bound()));
        } else {
            summary.field("least", known.min(), least -> Numbers.between(least, known.bound()));
            summary.field("greatest", known.max(), greatest -> Numbers.between(greatest, known.bound()));
        }
        String doubt = found.isProved() ? "" : " (not proved)";
        summary.field("verdict", found.holds(), holds -> (holds ? "holds" : "violated") + doubt);
        if (found.isUndecided()) {
            summary.field("verdict", "undecided: the bound lies inside the interval");
        }
        block(found);
        return summary.toString();
    }

    /** For when the work has stopped short of the exact values. */
    public static String ofBounds(Bounds bounds) {
        String best = " The best that can be guaranteed is " + Numbers.between(bounds.achievable()) + ".";
        return "With no supervisor, the least " + (bounds.objective().hasCosts() ? "expected reward" : "probability")
                + " is " + Numbers.between(bounds.min()) + ", and the greatest " + Numbers.between(bounds.max()) + "."
                + (bounds.least().equals(bounds.promised()) ? "" : best);
    }

    private void block(Answer answer) {
        if (supervised) {
            summary.field("blocking", answer.block().map(this::inWords).orElse("no"));
        }
    }

    private String inWords(Product.DarkState block) {
        return "yes: no action is enabled on seeing " + formula.alphabet().inWords(block.observation())
                + (block.history().isEmpty() ? " at the start" : " after: " + notation.spoken(block.history()));
    }

    private String show(BigFraction number, Optional<Bound> bound) {
        return exact ? Rationals.fraction(number) : Numbers.DECIMALS.beside(number, bound);
    }
}
