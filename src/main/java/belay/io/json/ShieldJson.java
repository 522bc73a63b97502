package belay.io.json;

import static belay.io.json.JsonOutput.string;

import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.ProductPomdp;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.Spending;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Reads and writes {@code belay-shield/1}. The file holds plans and no values: reading works the alpha vectors out from the
 * model, and so proves the shield anew. The fingerprints and checksums only tell what has changed; the proof does not rest on them.
 */
final class ShieldJson {
    static final String FAMILY = "belay-shield/";
    private static final String FORMAT = FAMILY + "1";

    private final Json root;

    /**
     * Checks what can be checked with no model.
     *
     * @throws FileException if it is no shield
     */
    ShieldJson(Json root) {
        this.root = root;
        root.requireFormat(FORMAT);
        root.allowOnly(
                "format", "formula", "horizon", "budget", "model", "objective", "allowsAll", "spending", "steps");
    }

    String formula() {
        return root.string("formula");
    }

    Shield read(Dynamics dynamics) {
        String other =
                "the shield was made for another model, or for other constants; synthesise it again for this one";
        root.get("model").require(root.string("model").equals(Fingerprint.of(dynamics)), "%s", other);
        Formula formula;
        SparsePomdp model;
        try {
            formula = Formula.parse(formula(), dynamics);
            model = SparsePomdp.of(formula.requirements());
        } catch (FormulaException e) {
            throw root.error("formula", "the shield's formula does not fit the model: " + e.getMessage());
        }
        requireUnchanged("horizon", root.get("horizon"), BigFraction.of(model.horizon()));
        for (int part = 0; part < model.components().size(); part++) {
            Bound bound = formula.operators().get(part).bound().orElseThrow();
            requireUnchanged("budget", ofBound("budget", part, formula), bound.budget());
            ProductPomdp component = model.components().get(part);
            Json objective = ofBound("objective", part, formula);
            if (!objective.string().equals(Fingerprint.of(component.objective(), component.dynamics()))) {
                throw objective.error(
                        "the shield's formula no longer picks out the states that it was made for; a label or a constant has changed");
            }
        }
        String broken = "the proof fails: these plans do not keep the bound of " + formula.text();
        String unproved = "the proof fails: it cannot be shown that every controller keeps the bound";
        Shield shield = Shield.on(formula, plans(model), spending(root.get("spending")))
                .orElseThrow(() -> root.error("steps", broken));
        return root.get("allowsAll").truth()
                ? shield.allowingAll().orElseThrow(() -> root.error("allowsAll", unproved))
                : shield;
    }

    /** With several bounds, these keys hold lists. */
    private Json ofBound(String key, int part, Formula formula) {
        if (!formula.isConjunction()) {
            return root.get(key);
        }
        List<Json> each = root.get(key).items();
        int bounds = formula.operators().size();
        root.get(key)
                .require(
                        each.size() == bounds,
                        "\"%s\" needs an entry for each of the formula's %d bounds",
                        key,
                        bounds);
        return each.get(part);
    }

    private static void requireUnchanged(String key, Json written, BigFraction actual) {
        if (Rationals.compare(written.number(), actual) != 0) {
            throw written.error("the shield was made for a " + key + " of " + Rationals.exact(written.number())
                    + ", but its formula gives " + Rationals.exact(actual));
        }
    }

    private static String byBound(Shield shield, Function<Guarantee, String> entry) {
        return shield.formula().isConjunction()
                ? JsonOutput.list(shield.guarantees(), entry)
                : entry.apply(shield.longest());
    }

    private Plans plans(SparsePomdp model) {
        List<Json> steps = root.get("steps").items();
        if (steps.size() != model.horizon()) {
            String count = Prose.count(steps.size(), "step");
            throw root.error("steps", "the shield has " + count + ", but its horizon is " + model.horizon());
        }
        return Plans.of(model, (step, later) -> {
            Json json = steps.get(step);
            json.allowOnly("plans", "crc32");
            Map<Integer, List<Plan>> plans = PlanText.read(json.get("plans"), model, step, later);
            boolean intact = json.string("crc32").equals(PlanText.checksum(json.string("plans")));
            json.require(intact, "step %d is damaged: its plans do not match their checksum", step);
            return plans;
        });
    }

    private static Spending spending(Json json) {
        String[] keys = {"share", "cap", "skew", "reach"};
        json.allowOnly(keys);
        double[] values = Stream.of(keys)
                .mapToDouble(key -> json.get(key).number().doubleValue())
                .toArray();
        return json.locating(() -> new Spending(values[0], values[1], values[2], values[3]));
    }

    static String write(Shield shield) {
        List<JsonObject> steps = new ArrayList<>();
        for (int step = 0; step < shield.horizon(); step++) {
            String text = PlanText.write(shield.plans(), step);
            steps.add(new JsonObject().text("crc32", PlanText.checksum(text)).text("plans", text));
        }

        Spending spending = shield.spending();
        JsonObject parameters = new JsonObject()
                .put("share", spending.share())
                .put("cap", spending.cap())
                .put("skew", spending.skew())
                .put("reach", spending.reach());
        Dynamics dynamics = shield.formula().dynamics();
        String budget = byBound(shield, own -> JsonOutput.number(own.bound().budget()));
        JsonObject json = new JsonObject()
                .text("format", FORMAT)
                .text("formula", shield.formula().text())
                .put("horizon", shield.horizon())
                .put("budget", budget)
                .text("model", Fingerprint.of(dynamics))
                .put("objective", byBound(shield, own -> string(Fingerprint.of(own.objective(), dynamics))))
                .put("allowsAll", shield.allowsAll())
                .put("spending", parameters)
                .put("steps", JsonOutput.lines(steps, Function.identity()));
        return json.block() + "\n";
    }
}
