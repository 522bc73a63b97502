package belay.io.code;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.check.Work;
import belay.check.pointbased.Plan;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.io.json.JsonObject;
import belay.model.Rationals;
import belay.synthesis.shield.RiskBudget;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldNode;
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
    private final SparsePomdp model;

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
        return new JsonObject()
                .put("margin", model.rounding().margin())
                .put("share", spending.share())
                .put("cap", spending.cap())
                .put("skew", spending.skew())
                .put("reach", spending.reach())
                .put("parts", each(model.components().size(), this::part))
                .put("opening", list(shield.start().positions(), ShieldData::position))
                .put("successors", byChoice((seen, choice) -> Arrays.toString(model.successors(seen, choice))))
                .put("rows", byChoice((seen, choice) -> list(List.of(model.rows(0, seen, choice)), ShieldData::row)))
                .put("plans", byStep(this::plans))
                .put("worst", byStep((step, seen) -> list(shield.worst().vectors(step, seen), Arrays::toString)))
                .put("pool", list(pool.keySet(), Function.identity()))
                .toString();
    }

    private static String each(int count, IntFunction<?> item) {
        return IntStream.range(0, count).mapToObj(item).map(String::valueOf).collect(Collectors.joining(",", "[", "]"));
    }

    /** A JSON list. An array among the items becomes one too. */
    private static String tuple(Object... items) {
        return Arrays.deepToString(items);
    }

    private String byChoice(BiFunction<Integer, Integer, String> item) {
        return each(
                model.observationCount(), seen -> each(model.choiceCount(seen), choice -> item.apply(seen, choice)));
    }

    private String byStep(BiFunction<Integer, Integer, String> item) {
        return each(model.horizon() + 1, step -> {
            Work.checkpoint();
            JsonObject places = new JsonObject();
            for (int seen : model.observationsAt(step)) {
                places.put(String.valueOf(seen), pool.computeIfAbsent(item.apply(step, seen), unused -> pool.size()));
            }
            return places.toString();
        });
    }

    private String plans(int step, int seen) {
        List<Plan> plans = shield.plans().at(step, seen);
        List<double[]> vectors = shield.plans().vectors(step, seen);
        return each(plans.size(), number -> {
            Plan plan = plans.get(number);
            String successors = each(plan.length(), plan::next);
            return tuple(plan.choice(), successors, vectors.get(number));
        });
    }

    private static String row(RoundedRow row) {
        return tuple(row.cost, row.observations, row.targets, row.shares);
    }

    private static String position(ShieldNode position) {
        return tuple(position.observation(), position.plan(), list(position.budgets(), ShieldData::budget));
    }

    private static String budget(RiskBudget own) {
        JsonObject masses = new JsonObject();
        new TreeMap<>(own.masses()).forEach((state, mass) -> masses.put(String.valueOf(state), exact(mass)));
        return tuple(own.part(), own.belief().positions(), own.belief().weights(), own.budgetLeft(), masses);
    }

    /** One bound. Its exact rows are written only if the budget is so tight that doubles cannot decide. */
    private String part(int part) {
        ProductPomdp component = model.components().get(part);
        boolean tight = shield.start().positions().stream()
                .flatMap(position -> position.budgets().stream())
                .anyMatch(budget -> budget.part() == part && !budget.masses().isEmpty());
        int exactStates = tight ? component.stateCount() : 0;
        int actions = model.alphabet().actions().size();
        return new JsonObject()
                .put("horizon", component.horizon())
                .put("firstRoom", shield.initialBudget(part))
                .put("terminalCosts", each(exactStates, component::terminalCost))
                .put("rows", each(exactStates, state -> each(actions, action -> row(component.exact(state, action)))))
                .toString();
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
