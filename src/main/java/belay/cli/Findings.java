package belay.cli;

import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.Product;
import belay.check.Robustness;
import belay.check.Verdict;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts a verdict into words and into JSON. */
final class Findings {
    private final boolean exact;
    private final boolean supervised;

    private final Terminal terminal;
    private final List<Map.Entry<String, String>> fields = new ArrayList<>();

    /** For one formula. {@code exact} asks for fractions. */
    Findings(boolean exact, boolean supervised, Terminal terminal) {
        this.exact = exact;
        this.supervised = supervised;

        this.terminal = terminal;
    }

    Finding of(Verdict verdict, Optional<Evidence> witness) {
        Formula formula = verdict.formula();
        boolean standing = warnUnless(Robustness.stands(verdict), formula);
        field("formula", formula.text());
        if (!verdict.proved()) {
            field("checker", "POMCP: these are the values of the policies that it found");
        }
        for (int index = 0; index < verdict.ranges().size(); index++) {
            ProbabilityOperator operator = formula.operators().get(index);
            if (formula.soleOperator().isEmpty()) {
                field("operator", operator.text());
            }
            field("least", show(verdict.ranges().get(index).min(), operator.bound()));
            field("greatest", show(verdict.ranges().get(index).max(), operator.bound()));
        }
        verdict.number().ifPresent(number -> field("value", show(number, Optional.empty())));
        String doubt = verdict.proved() || verdict.isViolationProved()
                ? (standing ? "" : " (not proved)")
                : " (estimated, not proved)";
        verdict.holds().ifPresent(holds -> field("verdict", (holds ? "holds" : "violated") + doubt));
        block(verdict.block(), formula);
        witness.ifPresent(found ->
                field("fails on", spoken(found.word(), formula) + ", with " + show(found.weight(), Optional.empty())));
        return finding(
                verdict.holds().orElse(true) && verdict.block().isEmpty(), ResultJson.of(verdict, witness, standing));
    }

    /** For one that has a verdict. */
    Finding of(Ruling ruling) {
        Formula formula = ruling.formula().orElseThrow();
        boolean holds = ruling.holds().orElseThrow();
        boolean standing = warnUnless(ruling.stands(), formula);
        field("formula", formula.text());
        ruling.bounds().filter(unused -> !supervised).ifPresent(bounds -> {
            field("least", Numbers.between(bounds.min()));
            field("greatest", Numbers.between(bounds.max()));
        });
        ruling.worstCase()
                .ifPresent(worst ->
                        field("worst case", show(worst, formula.requirement().bound()) + " or better"));
        field("verdict", (holds ? "holds" : "violated") + (standing ? ", proved " + ruling.basis() : " (not proved)"));
        block(ruling.block(), formula);
        ruling.counterexample().ifPresent(word -> field("fails on", spoken(word, formula)));
        return finding(holds && ruling.block().isEmpty(), ResultJson.of(ruling, standing));
    }

    private boolean warnUnless(boolean standing, Formula formula) {
        if (!standing) {
            terminal.warn("warning: " + Robustness.cause(formula));
        }
        return standing;
    }

    private Finding finding(boolean fine, List<String> json) {
        return new Finding(fine ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE, json, fields, Optional.empty());
    }

    private void field(String label, String value) {
        fields.add(Map.entry(label, value));
    }

    private void block(Optional<Product.DarkState> block, Formula formula) {
        if (supervised) {
            field(
                    "blocking",
                    block.map(found -> "yes: no action is enabled on seeing "
                                    + formula.dynamics()
                                            .alphabet()
                                            .observations()
                                            .get(found.observation())
                                    + (found.history().isEmpty()
                                            ? " at the start"
                                            : " after: " + spoken(found.history(), formula)))
                            .orElse("no"));
        }
    }

    private static String spoken(Word word, Formula formula) {
        return word.isEmpty()
                ? "the start"
                : new Notation(formula.dynamics().alphabet(), true, Numbers.DECIMALS).spoken(word);
    }

    private String show(BigFraction number, Optional<Bound> bound) {
        return exact
                ? Rationals.fraction(number)
                : Numbers.DECIMALS.format(
                        number, bound.stream().map(Bound::threshold).toArray(BigFraction[]::new));
    }
}
