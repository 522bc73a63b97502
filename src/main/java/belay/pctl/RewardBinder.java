package belay.pctl;

import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Reward;
import belay.model.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Resolves the reward that an R operator names, and refuses what cannot be asked of it. */
final class RewardBinder {
    private RewardBinder() {}

    /**
     * Nothing for a P operator.
     *
     * @param horizon with any step that is not counted; {@link BoundPath#UNBOUNDED} if there is none
     * @param constant evaluates a reward's number
     */
    static Optional<NormalisedReward> bind(
            PathFormula.@Nullable RewardName written,
            Temporal path,
            int horizon,
            int uncounted,
            Dynamics dynamics,
            Function<Expression, BigFraction> constant) {

        if (written == null) {
            return Optional.empty();
        }
        Pomdp model = dynamics.model();
        String name = soundName(written, model, constant);

        boolean canEnd = !isCumulative(path);
        NormalisedReward reward =
                NormalisedReward.of(dynamics, name, horizon, canEnd).discountedBy(discount(path, constant), uncounted);
        if (model.uncountedSteps() > 0 && earnsAtTheStart(dynamics, name)) {
            throw written.error(
                    "the first step only looks, and no formula counts it, so it must earn none of \"" + name + "\"");
        }
        return Optional.of(reward);
    }

    private static BigFraction discount(Temporal path, Function<Expression, BigFraction> constant) {
        Expression written = path.discount();
        if (written == null) {
            return BigFraction.ONE;
        }
        BigFraction discount = constant.apply(written);
        written.require(
                discount.signum() > 0 && discount.compareTo(BigFraction.ONE) <= 0,
                "a discount must be above 0 and at most 1, but this is %s",
                Rationals.exact(discount));
        return discount;
    }

    /** The name of a reward that a path operator bounds. */
    static String spent(PathFormula.RewardName written, Dynamics dynamics, Function<Expression, BigFraction> constant) {
        String name = soundName(written, dynamics.model(), constant);
        boolean negative = NormalisedReward.of(dynamics, name, 0, true).least().signum() < 0;
        written.require(
                !negative, "\"%s\" is negative in places, and a bound on a path needs a reward that never is", name);
        return name;
    }

    private static String soundName(
            PathFormula.RewardName written, Pomdp model, Function<Expression, BigFraction> constant) {
        String name = name(written, model, constant);
        String fault = model.faultyRewards().get(name);
        if (fault != null) {
            throw written.error(Reward.refusal(name, fault));
        }
        return name;
    }

    private static boolean earnsAtTheStart(Dynamics dynamics, String name) {
        Alphabet alphabet = dynamics.alphabet();
        List<Integer> looks = alphabet.choices(dynamics.origin().observations().get(0));
        return dynamics.origin().states().stream()
                .flatMap(start ->
                        looks.stream().map(look -> dynamics.reward(name, start.index(), alphabet.action(look))))
                .anyMatch(reward -> reward.signum() != 0);
    }

    static boolean isCumulative(Temporal path) {
        return path.goal().span().equals(path.operator());
    }

    private static String name(
            PathFormula.RewardName written, Pomdp model, Function<Expression, BigFraction> constant) {
        List<String> known = model.rewards();
        Expression which = written.which();
        String called = which instanceof Expression.Name name ? ", so none called \"" + name.name() + "\"" : "";
        written.require(!known.isEmpty(), "the model has no rewards%s", called);
        if (which instanceof Expression.Name name
                && (name.quoted() || !model.constants().containsKey(name.name()))) {
            String kinds = name.quoted() ? "reward" : "reward or constant";
            return Reward.called(name.name(), known)
                    .orElseThrow(() -> name.error(Spelling.unknown(kinds, name.name(), known)));
        }
        BigFraction number = which == null ? BigFraction.ONE : constant.apply(which);
        if (!Rationals.isWhole(number) || number.signum() <= 0 || number.doubleValue() > known.size()) {
            throw written.error(
                    "there is no reward " + Rationals.exact(number) + "; they are numbered from 1 to " + known.size());
        }
        return known.get(number.intValue() - 1);
    }
}
