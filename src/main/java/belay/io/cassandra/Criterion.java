package belay.io.cassandra;

import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.FormulaText;
import belay.pctl.OptimisationDirection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the solvers of a {@code .pomdp} file optimise: the discounted total of one reward.
 *
 * @param isCost whether less is better
 */
public record Criterion(String reward, boolean isCost, BigFraction discount) {
    /** That of the model's first formula, if it is such a query. Otherwise it is for the first reward, with the model's discount. */
    static Optional<Criterion> of(Dynamics dynamics) {
        return dynamics.model().specifications().stream()
                .findFirst()
                .flatMap(text -> askedBy(text, dynamics))
                .or(() -> declaredBy(dynamics.model()));
    }

    private static Optional<Criterion> declaredBy(Pomdp model) {
        return model.rewards().stream()
                .findFirst()
                .map(name -> new Criterion(
                        name, name.equals("cost"), model.discount().orElse(BigFraction.ONE)));
    }

    private static Optional<Criterion> askedBy(String text, Dynamics dynamics) {
        try {
            return Formula.parse(text, dynamics)
                    .question()
                    .filter(query ->
                            query.operator().isCumulative() && query.bound().isEmpty())
                    .flatMap(query -> query.extreme()
                            .map(extreme -> new Criterion(
                                    query.operator().reward().orElseThrow(),
                                    extreme == OptimisationDirection.MINIMISE,
                                    query.operator().discount())));
        } catch (FormulaException e) {
            // A model is written whether or not its formulas make sense.
            return Optional.empty();
        }
    }

    /** The model's formulas, less the one that only stands for the discount of a {@code .pomdp} file. */
    public static List<String> statedFormulas(Pomdp model) {
        Optional<String> implied =
                model.discount().flatMap(unused -> declaredBy(model)).map(Criterion::formula);
        return model.specifications().stream()
                .filter(text -> !implied.equals(Optional.of(text)))
                .toList();
    }

    /** As a query. */
    String formula() {
        String total = discount.equals(BigFraction.ONE) ? "C" : "Cdiscount=" + Rationals.exact(discount);
        return "R{" + FormulaText.quoted(reward) + "}" + (isCost ? "min" : "max") + "=? [ " + total + " ]";
    }
}
