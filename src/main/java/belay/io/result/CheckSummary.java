package belay.io.result;

import belay.analysis.Answer;
import belay.analysis.BoundVerdict;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.automaton.Word;
import belay.check.Product;
import belay.check.Verdict;
import belay.check.pointbased.Bounds;
import belay.check.unbounded.Approximation;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A check in words. */
public final class CheckSummary {
    private final boolean exact;
    private final boolean supervised;
    private final Summary summary = new Summary();

    private CheckSummary(boolean exact, boolean supervised) {
        this.exact = exact;
        this.supervised = supervised;
    }

    /** Empty if nothing is known. {@code fractions} asks for those in place of decimals. */
    public static String of(Answer answer, boolean fractions, boolean supervised) {
        CheckSummary words = new CheckSummary(fractions, supervised);
        if (answer instanceof ExactVerdict exact) {
            return words.of(exact);
        }
        return answer instanceof BoundVerdict bounded ? words.of(bounded) : words.of((IntervalVerdict) answer);
    }

    private String of(ExactVerdict answer) {
        Verdict verdict = answer.verdict();
        Formula formula = verdict.formula();
        summary.field("formula", formula.text());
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
        verdict.number().ifPresent(number -> summary.field("value", show(number, Optional.empty())));
        String doubt = verdict.proved() || verdict.isViolationProved()
                ? (answer.doubt().isEmpty() ? "" : " (not proved)")
                : " (estimated, not proved)";
        verdict.holds().ifPresent(holds -> summary.field("verdict", (holds ? "holds" : "violated") + doubt));
        block(verdict.block(), formula);
        answer.witness()
                .ifPresent(found -> summary.field(
                        "fails on",
                        spoken(found.word(), formula) + ", with " + show(found.weight(), Optional.empty())));
        return summary.toString();
    }

    /** With no verdict, just the bounds, if there are any. */
    private String of(BoundVerdict answer) {
        if (answer.holds().isEmpty()) {
            return answer.bounds().map(CheckSummary::ofBounds).orElse("");
        }
        Formula formula = answer.formula();
        boolean holds = answer.holds().orElseThrow();

        summary.field("formula", formula.text());
        answer.bounds().filter(unused -> !supervised).ifPresent(bounds -> {
            summary.field("least", Numbers.between(bounds.min()));
            summary.field("greatest", Numbers.between(bounds.max()));
        });
        for (int part = 0; part < answer.guarantees().size(); part++) {
            summary.field(
                    "worst case",
                    show(
                                    answer.guarantees().get(part),
                                    formula.operators().get(part).bound()) + " or better");
        }
        summary.field(
                "verdict",
                (holds ? "holds" : "violated")
                        + (answer.isProved() ? ", proved " + inWords(answer.basis()) : " (not proved)"));
        block(answer.block(), formula);
        answer.counterexample().ifPresent(word -> summary.field("fails on", spoken(word, formula)));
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
        summary.field("formula", known.formula().text());
        if (known.min().equals(known.max())) {
            summary.field("value", Numbers.between(known.interval(), known.bound()));
        } else {
            known.min().ifPresent(least -> summary.field("least", Numbers.between(least, known.bound())));
            known.max().ifPresent(greatest -> summary.field("greatest", Numbers.between(greatest, known.bound())));
        }
        if (known.bound().isPresent()) {
            summary.field(
                    "verdict",
                    found.holds()
                            .map(holds -> (holds ? "holds" : "violated") + (found.isProved() ? "" : " (not proved)"))
                            .orElse("undecided: the bound lies inside the interval"));
        }
        block(found.block(), known.formula());
        return summary.toString();
    }

    /** For when the work has stopped short of the exact values. */
    public static String ofBounds(Bounds bounds) {
        return "With no supervisor, the least " + (bounds.objective().hasCosts() ? "expected reward" : "probability")
                + " is " + Numbers.between(bounds.min()) + ", and the greatest "
                + Numbers.between(bounds.max()) + "."
                + (bounds.least().equals(bounds.promised())
                        ? ""
                        : " The best that can be guaranteed is " + Numbers.between(bounds.achievable()) + ".");
    }

    private void block(Optional<Product.DarkState> block, Formula formula) {
        if (supervised) {
            summary.field(
                    "blocking",
                    block.map(found -> "yes: no action is enabled on seeing "
                                    + formula.alphabet().inWords(found.observation())
                                    + (found.history().isEmpty()
                                            ? " at the start"
                                            : " after: " + spoken(found.history(), formula)))
                            .orElse("no"));
        }
    }

    private static String spoken(Word word, Formula formula) {
        return word.isEmpty() ? "the start" : new Notation(formula.alphabet(), true, Numbers.DECIMALS).spoken(word);
    }

    private String show(BigFraction number, Optional<Bound> bound) {
        return exact
                ? Rationals.fraction(number)
                : Numbers.DECIMALS.format(
                        number, bound.stream().map(Bound::threshold).toArray(BigFraction[]::new));
    }
}
