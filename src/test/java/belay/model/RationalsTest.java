package belay.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RationalsTest {
    @Test
    void aSumIsThatOfAddingOneByOne() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int size = 1 << random.nextInt(1, 31);
            List<BigFraction> terms = new ArrayList<>();
            random.ints(random.nextInt(5), 1, size)
                    .forEach(below -> terms.add(
                            BigFraction.of(random.nextInt(-size, size), random.nextBoolean() ? below : -below)));
            BigFraction sum = terms.stream().reduce(BigFraction.ZERO, BigFraction::add);
            assertThat(Rationals.sum(terms)).isEqualTo(sum);
            terms.add(BigFraction.ONE.subtract(sum));
            assertThat(Rationals.sum(terms)).isEqualTo(BigFraction.ONE);
        }
    }
}
