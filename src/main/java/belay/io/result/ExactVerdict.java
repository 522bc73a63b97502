package belay.io.result;

import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.Product;
import belay.check.RoundingSensitivity;
import belay.check.Verdict;
import belay.pctl.Formula;
import java.util.Optional;

/** A verdict with the least and greatest values, and the heaviest way in which it fails. */
public record ExactVerdict(Verdict verdict, Optional<Evidence> witness) implements Checked {
    @Override
    public Optional<Formula> formula() {
        return Optional.of(verdict.formula());
    }

    @Override
    public Optional<Boolean> holds() {
        return verdict.holds();
    }

    @Override
    public boolean stands() {
        return RoundingSensitivity.stands(verdict);
    }

    @Override
    public Optional<Product.DarkState> block() {
        return verdict.block();
    }

    @Override
    public Optional<Word> counterexample() {
        return witness.map(Evidence::word);
    }

    @Override
    public String json() {
        return ResultJson.of(verdict, witness);
    }

    @Override
    public String summary(boolean fractions, boolean supervised) {
        return new CheckSummary(fractions, supervised).of(verdict, witness);
    }
}
