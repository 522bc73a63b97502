package belay.model.parameter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A chance that is linear in one constant: {@code whole + twelfths/12 * constant}. Sums of these stay short to write, as
 * {@code 1-slip/2} is.
 */
record Weight(int whole, int twelfths, String constant) {
    static final int PARTS = 12;
    static final Weight ONE = new Weight(1, 0, "");

    /** One of so many equal parts of a constant. */
    static Weight share(String constant, int parts) {
        return new Weight(0, PARTS / parts, constant);
    }

    static Weight rest(String constant) {
        return new Weight(1, -PARTS, constant);
    }

    private Weight plus(Weight other) {
        return new Weight(whole + other.whole, twelfths + other.twelfths, constant);
    }

    String written() {
        if (twelfths == 0) {
            return String.valueOf(whole);
        }
        BigFraction slope = BigFraction.of(Math.abs(twelfths), PARTS);
        String part = (slope.getNumeratorAsInt() == 1 ? "" : slope.getNumeratorAsInt() + "*")
                + constant
                + (slope.getDenominatorAsInt() == 1 ? "" : "/" + slope.getDenominatorAsInt());
        return whole == 0 ? part : whole + (twelfths < 0 ? "-" : "+") + part;
    }

    String asFactor() {
        return whole == 0 || twelfths == 0 ? written() : "(" + written() + ")";
    }

    /** A sum of products, each with one factor from every module. Products that differ in one factor are written as one. */
    static String sum(List<List<Weight>> products) {
        Collection<List<Weight>> terms = products;
        // Only the first module has updates of equal chance, so after its turn no two terms are alike.
        for (int index = 0; index < products.get(0).size(); index++) {
            int place = index;
            Map<List<Weight>, List<Weight>> byOthers = new LinkedHashMap<>();
            terms.forEach(term -> byOthers.merge(
                    with(term, place, ONE),
                    term,
                    (sum, more) -> with(sum, place, sum.get(place).plus(more.get(place)))));
            terms = byOthers.values();
        }
        return terms.stream().map(Weight::product).collect(Collectors.joining("+"));
    }

    private static List<Weight> with(List<Weight> factors, int place, Weight factor) {
        List<Weight> changed = new ArrayList<>(factors);
        changed.set(place, factor);
        return changed;
    }

    private static String product(List<Weight> factors) {
        List<Weight> uncertain =
                factors.stream().filter(factor -> factor.twelfths != 0).toList();
        return uncertain.size() > 1
                ? uncertain.stream().map(Weight::asFactor).collect(Collectors.joining("*"))
                : uncertain.stream().findFirst().orElse(ONE).written();
    }
}
