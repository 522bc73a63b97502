package belay.io.text;

import belay.analysis.belief.Simplex;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The words that go with a drawing of the belief. */
public record BeliefNarration(Simplex simplex) {
    /** Of a state, by its place among the corners. */
    public String corner(int index) {
        return simplex.bound().dynamics().stateInWords(simplex.corners().get(index));
    }

    public String action(Simplex.Choice choice) {
        return simplex.bound().alphabet().actions().get(choice.action());
    }

    /** {@code Step 2, on seeing red: clear 0.209, busy 0.791}. */
    public String heading() {
        Alphabet alphabet = simplex.bound().alphabet();
        boolean blank = alphabet.observations().get(simplex.observation()).equals(Pomdp.INIT);
        return heading(blank ? "" : ", on seeing " + alphabet.brief().inWords(simplex.observation()));
    }

    /** The same without the observation, for where that is in sight. */
    public String briefHeading() {
        return heading("");
    }

    private String heading(String seen) {
        return IntStream.range(0, simplex.corners().size())
                .mapToObj(index -> corner(index) + " " + chance(simplex.belief().get(index)))
                .collect(Collectors.joining(", ", "Step " + (simplex.step() + 1) + seen + ": ", ""));
    }

    private static String chance(double chance) {
        return chance == 1 ? "1" : Numbers.approximate(chance, 1);
    }

    /** {@code disabled, risk 0.79}. */
    public String decision(Simplex.Choice choice) {
        String decided = choice.enabled() ? "enabled" : "disabled";
        if (choice.risk().isEmpty()) {
            return decided;
        }
        double risk = choice.risk().getAsDouble();
        return decided + ", risk "
                + Numbers.approximate(
                        risk, choice.enabled() ? risk : simplex.budget().orElse(risk));
    }

    public Optional<String> budget() {
        return simplex.budget().stream()
                .mapToObj(left -> "budget " + Numbers.approximate(left, left))
                .findFirst();
    }

    /** What the colour means, and what it does not. {@code formula} has all the bounds. */
    public String meaning(Formula formula) {
        boolean guards = simplex.budget().isPresent();
        String colour = switch (simplex.basis()) {
            case SHIELD ->
                guards || formula.isConjunction()
                        ? "Colour: where the shield would enable the action, with the budget that it has now."
                        : "No controller can exceed the budget any more, so the shield enables everything.";
            case AUTOMATON ->
                guards
                        ? "Colour: where the action's risk fits the budget, which is the worst that the automaton allows from here. An automaton goes by the history, so only the dots are its decisions: filled if enabled."
                        : "From here on the automaton enables everything.";
            case OUT_OF_REACH ->
                "The exact risks would take too long, so no regions are drawn. A shield has them at any horizon.";
        };
        boolean others = guards && formula.isConjunction();
        return colour
                + (simplex.allowances().isEmpty() ? "" : " It saves part of that for later steps.")
                + (others && simplex.basis() == Simplex.Basis.AUTOMATON
                        ? " Another bound may disable an action that fits."
                        : "")
                + (others && simplex.basis() == Simplex.Basis.SHIELD
                        ? " A bound with another belief keeps its own."
                        : "");
    }

    /** What the numbers are. */
    public String terms(Formula formula) {
        String risk = simplex.bound().requirement().reward().isPresent()
                ? "how far the expected reward falls from the best possible"
                : "the chance to fail";
        return "Chances are given that the outcome is still open."
                + (simplex.basis() == Simplex.Basis.OUT_OF_REACH
                        ? ""
                        : " A risk is " + risk
                                + (simplex.basis() == Simplex.Basis.SHIELD
                                        ? ", at most, if the shield's plans follow."
                                        : " if the safest policy follows.")
                                + " Borders are traced on a grid.")
                + (simplex.hasMonitor() ? " In each state, how far the formula has come is held as it is now." : "")
                + (formula.isUnbounded() ? " Only the first " + Solution.STEPS_FOR_EVER + " steps are counted." : "");
    }

    /** The whole drawing, a line at a time. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(
                List.of(heading() + budget().map(left -> "; " + left).orElse("")));
        simplex.choices().forEach(choice -> lines.add(action(choice) + ": " + decision(choice) + where(choice)));
        return lines;
    }

    private String where(Simplex.Choice choice) {
        if (!simplex.isLine() || simplex.budget().isEmpty()) {
            return "";
        }
        String intervals = choice.region().stream()
                .map(ends -> String.format(
                        Locale.ROOT,
                        "%.3f to %.3f",
                        ends.get(0).get(1),
                        ends.get(1).get(1)))
                .collect(Collectors.joining(" or "));
        return intervals.isEmpty()
                ? "; it fits nowhere"
                : "; it fits where the chance of " + corner(1) + " is " + intervals;
    }

    /** Why there is no drawing where these states are open, as a clause. */
    public static String whyNone(List<Integer> open, Dynamics dynamics) {
        return switch (open.size()) {
            case 0 -> "the outcome is settled here, so there is no belief to draw";
            case 1 ->
                "the state is sure to be " + dynamics.stateInWords(open.get(0))
                        + " here, and a belief is drawn over two or three states";
            default -> open.size() + " states are possible here, and a belief is drawn over two or three";
        };
    }
}
