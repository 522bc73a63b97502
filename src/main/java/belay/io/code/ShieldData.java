package belay.io.code;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.check.Work;
import belay.check.pointbased.Plan;
import belay.check.pointbased.ReducedModel;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.model.Rationals;
import belay.synthesis.shield.Position;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.Spending;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** All that the exported Python needs of a shield. It includes the alpha vectors, which Python would be slow to work out. */
final class ShieldData {
    private static final int LINE = 112;

    private final Shield shield;
    private final ReducedModel model;

    /** Lists of plans and of vectors repeat from step to step, so each is written once. */
    private final Map<String, Integer> pool = new LinkedHashMap<>();

    private ShieldData(Shield shield) {
        this.shield = shield;
        model = shield.plans().model();
    }

    /** JSON, compressed, in lines of Base64. */
    static String packed(Shield shield) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream compressed = new DeflaterOutputStream(bytes)) {
            compressed.write(new ShieldData(shield).json().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getMimeEncoder(LINE, new byte[] {'\n'}).encodeToString(bytes.toByteArray());
    }

    private String json() {
        Spending spending = shield.spending();
        return object(List.of(
                member("margin", String.valueOf(model.rounding().margin())),
                member("share", String.valueOf(spending.share())),
                member("cap", String.valueOf(spending.cap())),
                member("skew", String.valueOf(spending.skew())),
                member("reach", String.valueOf(spending.reach())),
                member("parts", each(model.components().size(), this::part)),
                member("opening", list(shield.start().positions(), ShieldData::position)),
                member("successors", byChoice((seen, choice) -> Arrays.toString(model.successors(seen, choice)))),
                member("rows", byChoice((seen, choice) -> list(List.of(model.rows(0, seen, choice)), ShieldData::row))),
                member("plans", byStep(this::plans)),
                member("worst", byStep((step, seen) -> list(shield.worst().vectors(step, seen), Arrays::toString))),
                member("pool", list(pool.keySet(), Function.identity()))));
    }

    private static String each(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
    }

    private static String tuple(Object... items) {
        return Arrays.toString(items);
    }

    private String byChoice(BiFunction<Integer, Integer, String> item) {
        return each(
                model.observationCount(), seen -> each(model.choiceCount(seen), choice -> item.apply(seen, choice)));
    }

    private String byStep(BiFunction<Integer, Integer, String> item) {
        return each(model.horizon() + 1, step -> {
            Work.checkpoint();
            return object(IntStream.of(model.observationsAt(step))
                    .mapToObj(seen -> member(
                            String.valueOf(seen),
                            String.valueOf(pool.computeIfAbsent(item.apply(step, seen), unused -> pool.size()))))
                    .toList());
        });
    }

    private String plans(int step, int seen) {
        List<Plan> plans = shield.plans().at(step, seen);
        List<double[]> vectors = shield.plans().vectors(step, seen);
        return each(plans.size(), number -> {
            Plan plan = plans.get(number);
            return tuple(
                    plan.choice(),
                    each(plan.length(), position -> String.valueOf(plan.next(position))),
                    Arrays.toString(vectors.get(number)));
        });
    }

    private static String row(RoundedRow row) {
        return tuple(
                row.cost, Arrays.toString(row.observations), Arrays.toString(row.targets), Arrays.toString(row.shares));
    }

    private static String position(Position position) {
        return tuple(
                position.observation(),
                position.plan(),
                list(
                        position.accounts(),
                        account -> tuple(
                                account.part(),
                                Arrays.toString(account.belief().positions()),
                                Arrays.toString(account.belief().weights()),
                                account.room(),
                                object(new TreeMap<>(account.masses())
                                        .entrySet().stream()
                                                .map(mass ->
                                                        member(String.valueOf(mass.getKey()), exact(mass.getValue())))
                                                .toList()))));
    }

    /** Its rows come in fractions too, if fractions decide. */
    private String part(int part) {
        ProductPomdp component = model.components().get(part);
        boolean tight = shield.start().positions().stream()
                .flatMap(position -> position.accounts().stream())
                .anyMatch(account -> account.part() == part && !account.masses().isEmpty());
        return object(List.of(
                member("horizon", String.valueOf(component.horizon())),
                member("firstRoom", String.valueOf(shield.firstRoom(part))),
                member(
                        "terminalCosts",
                        each(
                                tight ? component.stateCount() : 0,
                                state -> String.valueOf(component.terminalCost(state)))),
                member(
                        "rows",
                        each(
                                tight ? component.stateCount() : 0,
                                state -> each(
                                        model.alphabet().actions().size(),
                                        action -> row(component.exact(state, action)))))));
    }

    private static String row(ExactRow row) {
        return tuple(
                exact(row.share(row.cost())),
                list(row.flows(), flow -> tuple(flow.observation(), flow.target(), exact(row.share(flow.weight())))));
    }

    private static String exact(BigFraction number) {
        return string(Rationals.fraction(number));
    }
}
