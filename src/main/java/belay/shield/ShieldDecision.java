package belay.shield;

import belay.execution.SupervisorState;
import belay.pointbased.Backup;
import belay.pointbased.Plan;
import belay.pointbased.ReducedModel;
import belay.pointbased.SparseBelief;
import belay.pointbased.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What a shield enables on one observation, and why. Its figures are bad masses to come, given that the formula is undecided. */
public final class ShieldDecision implements SupervisorState.Decision {
    /** Values this close, relatively, are too close for doubles to call. */
    private static final double CLOSE = 1e-5;

    private final Shield shield;
    private final ReducedModel model;
    private final int step;
    private final int observation;
    private final @Nullable Position position;
    private final List<Backup> backups;
    private final boolean watchful;
    private final double least;
    private final double allowance;
    private final List<Integer> enabled = new ArrayList<>();

    ShieldDecision(Shield shield, int step, int observation, @Nullable Position position, boolean watchful) {
        this.watchful = watchful;
        this.shield = shield;
        this.step = step;
        this.observation = observation;
        this.position = position;
        model = shield.plans().model();
        backups = position == null ? List.of() : shield.plans().backups(step, position.belief());
        least = leastOf(backups);
        allowance = Math.min(
                room(),
                least
                        + shield.spending()
                                .grant(Math.max(0, room() - least), shield.firstRoom(), model.horizon() - step));
        for (int choice = 0; choice < model.choiceCount(observation); choice++) {
            if (position == null || enables(position, backups.get(choice))) {
                enabled.add(model.action(observation, choice));
            }
        }
    }

    private static double leastOf(List<Backup> backups) {
        double least = backups.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (Backup backup : backups) {
            least = Math.min(least, backup.value());
        }
        return least;
    }

    private boolean enables(Position here, Backup backup) {
        if (backup.value() <= allowance || isHarmless(here, backup.choice())) {
            return true;
        }
        // The plan is needed only where rounding has taken the room for it.
        if (least <= allowance && here.masses().isEmpty()) {
            return false;
        }
        double planned = shield.plans().value(step, here.belief(), here.plan());
        return backup.choice() == plan(here).choice()
                || (!here.masses().isEmpty()
                        && backup.value() <= planned * (1 + CLOSE)
                        && shield.fractions()
                                        .value(step, observation, backup.plan(), here.masses())
                                        .compareTo(
                                                shield.fractions().value(step, observation, plan(here), here.masses()))
                                <= 0);
    }

    /** Whether the room covers the worst that any controller could do after this choice. */
    private boolean isHarmless(Position here, int choice) {
        return shield.worst().value(step, here.belief(), choice) <= here.room();
    }

    private Plan plan(Position here) {
        return shield.plans().at(step, observation).get(here.plan());
    }

    @Override
    public List<Integer> enabled() {
        return Collections.unmodifiableList(enabled);
    }

    /** False once the formula is decided, or the room covers whatever may come. Everything is enabled from then on. */
    public boolean isGuarding() {
        return position != null;
    }

    /** The bad mass that the shield may still let happen; 0 unless it is guarding. */
    public double room() {
        return position == null ? 0 : position.room();
    }

    /** The risk of the safest action. The rest of the room is slack. */
    public double leastRisk() {
        return least;
    }

    /** The part of the room that it will grant to this one decision. */
    public double allowance() {
        return allowance;
    }

    /** At least the bad mass of an offered action with the safest plans after it; 0 unless it is guarding. */
    public double risk(int action) {
        return position == null ? 0 : backups.get(choiceOf(action)).value();
    }

    private int choiceOf(int action) {
        int choice = 0;
        while (model.action(observation, choice) != action) {
            choice++;
        }
        return choice;
    }

    @Override
    public ShieldState take(int action) {
        if (!enabled.contains(action)) {
            throw new IllegalArgumentException("The shield does not enable action " + action);
        }
        int choice = choiceOf(action);
        boolean harmless = position == null || isHarmless(position, choice);
        if (position == null || step + 1 == model.horizon() || (harmless && !watchful)) {
            return shield.unguarded();
        }
        Backup backup = backups.get(choice);
        List<Transition.Branch> branches = backup.transition().branches();
        boolean fits = backup.value() <= position.room();
        Plan plan = fits || choice != plan(position).choice() ? backup.plan() : plan(position);
        double[] rooms = new double[branches.size()];
        if (harmless) {
            Arrays.fill(rooms, Double.POSITIVE_INFINITY);
        } else if (fits) {
            rooms = Allocation.rooms(shield, step + 1, backup, position.room());
        }
        Map<Integer, Map<Integer, BigFraction>> masses = shield.fractions().after(position.masses(), action);
        List<Position> next = new ArrayList<>();
        for (int index = 0; index < rooms.length; index++) {
            SparseBelief belief = branches.get(index).belief();
            if (watchful || rooms[index] < Double.POSITIVE_INFINITY) {
                next.add(new Position(
                        belief,
                        rooms[index],
                        plan.next(branches.get(index).position()),
                        masses.getOrDefault(belief.observation(), Map.of())));
            }
        }
        return next.isEmpty() ? shield.unguarded() : new ShieldState(shield, step + 1, next, watchful);
    }

    long effort() {
        return 800 + 2 * shield.plans().effort(step, backups);
    }
}
