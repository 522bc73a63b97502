package belay.analysis.sweep;

import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.Value;
import belay.model.expression.Names;
import belay.model.parameter.Constants;
import belay.pctl.Formula;
import belay.pctl.FormulaText;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A model, a formula, and one or two things to vary. A <em>point</em> is a value for each.
 *
 * @param instance gives the model at other values of its constants, or throws an {@link IllegalArgumentException} for the user
 */
public record Sweep(
        Pomdp model,
        String formula,
        List<Dimension> dimensions,
        BiFunction<Pomdp, Map<String, Value>, Pomdp> instance) {

    /** Refuses what cannot be swept with an {@link IllegalArgumentException} for the user. */
    public Sweep {
        dimensions = List.copyOf(dimensions);
        if (dimensions.isEmpty() || dimensions.size() > 2) {
            throw new IllegalArgumentException(
                    "a sweep varies one or two things, each given as from:step:to or as a list");
        }
        Dimension first = dimensions.get(0);
        if (dimensions.stream()
                .skip(1)
                .anyMatch(other -> other.kind() == first.kind() && other.name().equals(first.name()))) {
            throw new IllegalArgumentException(first.name() + " is varied twice");
        }
        Dimension.requireFew(BigInteger.valueOf(size(dimensions)));
        for (Dimension dimension : dimensions) {
            String name = dimension.name();
            if (dimension.kind() == Dimension.Kind.CONSTANT
                    && !Names.bare(formula).contains(name)
                    && !Constants.inUse(model).contains(name)) {
                throw new IllegalArgumentException("neither the model's numbers nor the formula depend on \"" + name
                        + "\"" + Spelling.hint(name, Constants.inUse(model)));
            }
        }
    }

    /** The number of points. */
    public int size() {
        return size(dimensions);
    }

    private static int size(List<Dimension> dimensions) {
        return dimensions.stream().mapToInt(own -> own.values().size()).reduce(1, Math::multiplyExact);
    }

    /** The last dimension varies fastest. */
    public List<List<BigFraction>> points() {
        return dimensions.get(0).values().stream()
                .flatMap(first -> dimensions.size() == 1
                        ? Stream.of(List.of(first))
                        : dimensions.get(1).values().stream().map(second -> List.of(first, second)))
                .toList();
    }

    /**
     * The formula at a point, on the model there. It can take long.
     *
     * @throws IllegalArgumentException if the model has an error there
     * @throws belay.pctl.FormulaException if the formula has
     */
    public Formula at(List<BigFraction> point) {
        Map<String, Value> constants = new LinkedHashMap<>();
        String text = formula;
        Optional<BigFraction> threshold = Optional.empty();
        for (int index = 0; index < dimensions.size(); index++) {
            BigFraction value = point.get(index);
            switch (dimensions.get(index).kind()) {
                case CONSTANT -> constants.put(dimensions.get(index).name(), new Value.Numeric(value));
                case HORIZON -> text = FormulaText.withHorizon(text, value.intValue());
                case BOUND -> threshold = Optional.of(value);
            }
        }
        Formula read = Formula.parse(text, new Dynamics(instance.apply(model, constants)));
        return threshold
                .map(value -> Formula.parse(read.withThreshold(0, value), read.dynamics()))
                .orElse(read);
    }

    /** A point in words: {@code accuracy = 0.8, horizon = 4}. */
    public String describe(List<BigFraction> point) {
        return IntStream.range(0, point.size())
                .mapToObj(index -> dimensions.get(index).name() + " = " + Rationals.exact(point.get(index)))
                .collect(Collectors.joining(", "));
    }
}
