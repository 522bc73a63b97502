package belay.check.unbounded;

import static java.util.Objects.requireNonNull;

import belay.check.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The achievable side: for each block, plans with their values, improved by point-based backups that are rounded towards the worse. For one thread at a time. */
final class AlphaVectors {
    private final Optimisation target;
    private final double error;
    private final List<Block> blocks;
    private final List<Envelope> envelopes = new ArrayList<>();
    private final Transition.Scratch scratch = new Transition.Scratch();

    /** By state, what every controller achieves. */
    private final double[] floor;

    /** Stands in for a floor that is infinite. If it has to, the values only guide. */
    private final double giveUp;

    private final boolean areProved;
    private double[] sums = {};
    private double[] bySlot = {};
    private long work;

    /** The plans of one block. Their values are held with the sign of the direction, so that the greatest is the best. */
    private final class Envelope {
        private final SparseBelief even;
        private final List<Plan> plans = new ArrayList<>();
        private Columns columns;
        private @Nullable Columns snapshot;
        private Plan allRound;
        private int limit = 16;

        Envelope(Block block) {
            even = SparseBelief.even(block);
            columns = new Columns(block.size());
            double[] values = new double[block.size()];
            Arrays.setAll(values, position -> floor[block.states[position]]);
            allRound = new Plan(block, 0, values, even);
            store(allRound);
        }

        void add(Plan plan) {
            if (target.direction().lead(even.expected(plan.values), even.expected(allRound.values)) > 0) {
                allRound = plan;
            }
            store(plan);
            if (plans.size() > (even.size() == 1 ? 1 : limit)) {
                prune();
            }
        }

        private void store(Plan plan) {
            int vector = columns.add();
            for (int position = 0; position < plan.values.length; position++) {
                columns.set(vector, position, target.sign() * plan.values[position]);
            }
            plans.add(plan);
            snapshot = null;
        }

        private void prune() {
            List<Plan> old = List.copyOf(plans);
            plans.clear();
            columns = new Columns(even.size());
            for (Plan plan : old) {
                if (plan == allRound || (plan.used && even.size() > 1)) {
                    plan.used = false;
                    store(plan);
                } else {
                    plan.values = Plan.FORGOTTEN;
                    plan.witness = null;
                }
            }
            limit = 16 + plans.size() * 3 / 2;
        }
    }

    /** A choice at a belief, with the best plan on each branch that can follow. */
    record Backup(int choice, double value, List<Transition.Successor> successors, List<Plan> next) {}

    AlphaVectors(GoalPomdp pomdp, Optimisation target, double[] floor, double giveUp) {
        this.target = target;
        error = pomdp.error();
        blocks = pomdp.blocks();
        areProved = target.maximises()
                || Arrays.stream(floor, Mdp.START, floor.length).allMatch(Double::isFinite);
        this.floor = areProved
                ? floor
                : Arrays.stream(floor).map(value -> Math.min(value, giveUp)).toArray();
        this.giveUp = giveUp;
        blocks.forEach(block -> envelopes.add(new Envelope(block)));
    }

    boolean areProved() {
        return areProved;
    }

    /** In multiplications, so far. */
    long work() {
        return work;
    }

    Plan atStart() {
        return envelopes.get(0).allRound;
    }

    /** For a branch on which no belief is at hand. */
    Plan allRound(Block block) {
        return envelopes.get(block.number).allRound;
    }

    Plan best(SparseBelief belief) {
        Envelope envelope = envelopes.get(belief.block().number);
        if (envelope.plans.size() == 1) {
            return envelope.allRound;
        }
        work += 20 + (long) (belief.size() + 4) * envelope.plans.size() / 4;
        sums = envelope.columns.products(belief.positions(), belief.weights(), belief.size(), sums);
        Plan best = envelope.plans.get(Columns.greatest(sums, envelope.plans.size()));
        best.used = true;
        return best;
    }

    List<Transition.Successor> successors(SparseBelief belief, int choice) {
        Transition transition = belief.block().transitions[choice];
        work += 100
                + 3L * transition.slots.length * belief.size() / belief.block().size();
        return transition.successors(belief, scratch);
    }

    Backup lookAhead(SparseBelief belief) {
        Work.checkpoint();
        Backup best = lookAhead(belief, 0);
        for (int choice = 1; choice < belief.block().transitions.length; choice++) {
            Backup other = lookAhead(belief, choice);
            best = target.direction().lead(other.value(), best.value()) > 0 ? other : best;
        }
        return best;
    }

    Backup lookAhead(SparseBelief belief, int choice) {
        Transition transition = belief.block().transitions[choice];
        List<Transition.Successor> successors = successors(belief, choice);
        List<Plan> next = new ArrayList<>(successors.size());
        double value = atOnce(
                belief.expected(transition.rewards),
                belief.expected(transition.goals),
                belief.expected(transition.misses));
        for (Transition.Successor successor : successors) {
            Plan plan = best(successor.belief());
            next.add(plan);
            value += successor.mass() * successor.belief().expected(plan.values);
        }
        return new Backup(choice, value, successors, next);
    }

    private double atOnce(double reward, double goal, double miss) {
        return !target.isReward()
                ? goal
                : miss == 0 ? reward : target.maximises() ? target.ceiling() : reward + miss * giveUp;
    }

    /** Adds the best plan at a belief, if that gains more than so much. */
    void improve(SparseBelief belief, double leastGain) {
        Backup backup = lookAhead(belief);
        if (!(target.direction().lead(backup.value(), belief.expected(best(belief).values))
                        > leastGain + 8 * error * backup.value())
                && !isInfiniteGain(belief, backup)) {
            return;
        }
        Block block = belief.block();
        Transition transition = block.transitions[backup.choice()];
        Plan plan = new Plan(block, backup.choice(), new double[block.size()], belief);
        Arrays.setAll(plan.next, branch -> allRound(transition.targets[branch]));
        for (int index = 0; index < backup.next().size(); index++) {
            plan.next[backup.successors().get(index).branch()] = backup.next().get(index);
        }
        bySlot = bySlot.length < transition.branches.length ? new double[transition.branches.length] : bySlot;
        for (int slot = 0; slot < transition.branches.length; slot++) {
            bySlot[slot] = requireNonNull(plan.next[transition.branches[slot]]).values[transition.positions[slot]];
        }
        double rounding = 1 - target.sign() * 3 * error;
        for (int position = 0; position < block.size(); position++) {
            double sum = atOnce(transition.rewards[position], transition.goals[position], transition.misses[position]);
            for (int flow = transition.firstFlows[position]; flow < transition.firstFlows[position + 1]; flow++) {
                sum += transition.shares[flow] * bySlot[transition.slots[flow]];
            }
            plan.values[position] = Math.max(
                    0, Math.min(target.ceiling(), sum * rounding - target.sign() * OptimisticValueIteration.TINY));
        }
        work += 2L * transition.slots.length + 10L * block.size();
        envelopes.get(block.number).add(plan);
    }

    private boolean isInfiniteGain(SparseBelief belief, Backup backup) {
        return Double.isInfinite(backup.value()) && Double.isFinite(belief.expected(best(belief).values));
    }

    /** Takes in the nodes of a controller that has been evaluated, where they are better at their witnesses than what it has. */
    void adopt(List<Plan> plans) {
        for (Plan plan : plans) {
            SparseBelief witness = plan.witness;
            double[] values = plan.values;
            Arrays.setAll(
                    values,
                    position -> target.direction().better(values[position], floor[plan.block.states[position]]));
            if (witness != null
                    && target.direction().lead(witness.expected(values), witness.expected(best(witness).values)) > 0) {
                envelopes.get(plan.block.number).add(plan);
            }
        }
    }

    /** Takes in the controller that always makes the choice of this index, or where there are fewer, another. */
    void adoptBlind(int index, Mdp seeing, double tolerance, long workLimit) {
        Mdp chain = new Mdp(IntStream.range(0, seeing.size())
                .mapToObj(seeing::moves)
                .map(moves -> moves.length == 0 ? moves : new Choice[] {moves[index % moves.length]})
                .toList());
        double[] values =
                new OptimisticValueIteration(chain, target, new double[0]).prove(-target.sign(), tolerance, workLimit);
        List<Plan> plans = blocks.stream()
                .map(block -> new Plan(
                        block,
                        index % block.transitions.length,
                        IntStream.of(block.states)
                                .mapToDouble(state -> values[state])
                                .toArray(),
                        envelopes.get(block.number).even))
                .toList();
        plans.forEach(plan -> Arrays.setAll(
                plan.next, branch -> plans.get(plan.block.transitions[plan.choice].targets[branch].number)));
        adopt(plans);
    }

    /** The best value at any belief as it is now, for one other thread. */
    ToDoubleFunction<SparseBelief> snapshot() {
        Columns[] all = new Columns[blocks.size()];
        for (Block block : blocks) {
            Envelope envelope = envelopes.get(block.number);
            envelope.snapshot = envelope.snapshot == null ? envelope.columns.copy() : envelope.snapshot;
            all[block.number] = envelope.snapshot;
        }
        double[][] room = {{}};
        return belief -> {
            Columns columns = all[belief.block().number];
            room[0] = columns.products(belief.positions(), belief.weights(), belief.size(), room[0]);
            return target.sign() * room[0][Columns.greatest(room[0], columns.count())];
        };
    }
}
