package belay.io.text;

import belay.automaton.Word;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.synthesis.rules.Condition;
import belay.synthesis.rules.Rule;
import belay.synthesis.rules.RuleSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A supervisor's rules in words. */
public final class RuleNarration {
    private static final int LONGEST_EXAMPLE = 4;

    /** An action whose name begins with one of these needs no "do" before it. */
    private static final Pattern VERB = Pattern.compile(
            "(?:ask|attack|boost|brake|charge|circle|clean|climb|close|cross|divert|drive|drop|enter|fly|go|hold|inspect|jump|land|leave|lift|listen|load|look|move|open|pick|pull|push|repair|replace|rest|run|rush|sample|scan|search|send|sense|service|skate|stay|stop|test|treat|turn|wait|walk)(?:[_ -].*)?");

    private final RuleSet book;
    private final Dynamics dynamics;
    private final boolean forEver;
    private final boolean canFail;
    private final Alphabet alphabet;
    private final Notation notation;

    public RuleNarration(RuleSet book, Formula formula, Numbers numbers) {
        this(book, formula, new Notation(formula.alphabet(), true, numbers));
    }

    public RuleNarration(RuleSet book, Formula formula, Notation notation) {
        this.book = book;
        dynamics = formula.dynamics();
        forEver = formula.isUnbounded();
        canFail = formula.hasRequirements();
        alphabet = notation.alphabet();
        this.notation = notation;
    }

    public RuleSet book() {
        return book;
    }

    public String actionName(Rule rule) {
        return alphabet.actions().get(rule.action());
    }

    /** When, and which action. What follows a verb could be misread, as in "go on seeing", so there the circumstances come first. */
    public Prose sentence(Rule rule) {
        Prose action = action(rule.action());
        if (book.runs() > 0) {
            return Prose.of(
                    "The shield disables {}{}{} {} of the time.",
                    action,
                    phrases(rule, own -> true),
                    rule.when().isEmpty() ? "" : ",",
                    Numbers.percent(rule.strictness()));
        }
        String never = rule.when().isEmpty() ? "Never" : "Don't";
        if (!VERB.matcher(actionName(rule)).matches()) {
            return Prose.of("{} do {}{}.", never, action, phrases(rule, own -> true));
        }
        Predicate<Condition> isCircumstance = own ->
                own.measure().compareTo(Condition.Measure.CHANCE) < 0 || own.measure() == Condition.Measure.STATE;
        List<Prose.Part> first = new ArrayList<>(phrases(rule, isCircumstance).parts());
        Prose rest = phrases(rule, isCircumstance.negate());
        if (first.isEmpty()) {
            return Prose.of("{} {}{}.", never, action, rest);
        }
        first.remove(0);
        String opening = first.get(0).text();
        first.set(0, new Prose.Part(Prose.Kind.PLAIN, Character.toUpperCase(opening.charAt(0)) + opening.substring(1)));
        return Prose.of("{}, don't {}{}.", new Prose(first), action, rest);
    }

    /** Of some of a rule's conditions, after a space. */
    private Prose phrases(Rule rule, Predicate<Condition> wanted) {
        Prose when = Prose.of("");
        boolean afterChance = false;
        for (Condition condition : rule.when().stream().filter(wanted).toList()) {
            boolean isChance = condition.measure() == Condition.Measure.CHANCE;
            when = isChance && afterChance
                    ? Prose.of("{} and {}", when, chance(condition))
                    : Prose.of(
                            "{}{} {}",
                            when,
                            when.parts().isEmpty() ? "" : ",",
                            phrase(condition, rule.when().size() == 1));
            afterChance = isChance;
        }
        return when;
    }

    /** How often it applies, and the risk that it averts. */
    public Prose reason(Rule rule) {
        String often = rough(rule.frequency());
        Prose reason = Prose.of("Applies {} in an average run", often.equals("1") ? "once" : often + " times");
        Map.Entry<Integer, Double> likeliest = Collections.max(rule.belief().entrySet(), Map.Entry.comparingByValue());
        if (book.runs() > 0) {
            reason = Prose.of("{}, most often in {}", reason, dynamics.stateInWords(likeliest.getKey()));
        }
        String share = Numbers.percent(rule.failure());
        reason = canFail && rule.failure() > 0
                ? Prose.of("{}. There the action would fail immediately {} of the time.", reason, share)
                : Prose.of("{}.", reason);
        if (rule.when().stream().anyMatch(condition -> condition.measure() == Condition.Measure.STATE)) {
            Word example = rule.example().orElseThrow();
            Word history = example.prefix(example.length() - 1);
            reason = history.isEmpty() || history.length() > LONGEST_EXAMPLE
                    ? reason
                    : Prose.of("That state is reached by: {}. {}", notation.spoken(history), reason);
        }
        if (rule.ifAllowed().isEmpty()) {
            return reason;
        }
        Rule.Breach breach = rule.ifAllowed().get();
        Narrator narrator = new Narrator(breach.bound().requirement(), notation);
        return Prose.of(
                narrator.bound().isMetBy(breach.worstCase())
                        ? "{} Allowed just once, the worst case is still {}."
                        : "{} Allowing it just once makes the worst case {}.",
                reason,
                narrator.againstBound(breach.worstCase()));
    }

    /** Whether these are all, and what the figures mean. */
    public String scope() {
        if (book.rules().isEmpty()) {
            return book.runs() > 0
                    ? "It disabled no action in any of " + Prose.count(book.runs(), "random run") + "."
                    : "It forbids nothing while the formula is undecided and the system can still move.";
        }
        String share = book.complete()
                ? (book.runs() > 0 ? "" : "These rules cover all that it forbids while the formula is undecided. ")
                : "These are the " + book.rules().size() + " rules that apply most often. They cover "
                        + Numbers.percent(Math.min(0.999, book.coverage()))
                        + " of the actions disabled in an average run. ";
        boolean ofChances = book.rules().stream()
                .flatMap(rule -> rule.when().stream())
                .anyMatch(condition -> condition.measure() == Condition.Measure.CHANCE);
        return share
                + (ofChances
                        ? "A state's chance is given all that was seen and done, and that the outcome is still open. "
                        : "")
                + (book.rules().get(0).ifAllowed().isPresent()
                        ? "“Just once” means after the likeliest history to which the rule applies. "
                        : "")
                + (book.runs() > 0 ? "Estimated from " + Prose.count(book.runs(), "run") + " of" : "The counts are for")
                + " a controller that picks at random among the enabled actions."
                + (forEver ? " Only the first " + Solution.STEPS_FOR_EVER + " steps were looked at." : "");
    }

    private Prose phrase(Condition condition, boolean alone) {
        int number = condition.number();
        boolean is = condition.relation() == Condition.Relation.IS;
        boolean atMost = condition.relation() == Condition.Relation.AT_MOST;
        return switch (condition.measure()) {
            case STEP -> Prose.of(is ? "at step {}" : atMost ? "up to step {}" : "from step {} on", number + 1);
            case OBSERVATION ->
                alphabet.observations().get(number).equals(Pomdp.INIT)
                        ? Prose.of(is ? "at step 1" : "after step 1")
                        : Prose.of(is ? "on seeing {}" : "except on seeing {}", observation(number));
            case LAST_ACTION -> Prose.of(is ? "right after {}" : "except right after {}", action(number));
            case CHANCE -> Prose.of("while {}", chance(condition));
            case OBSERVATION_LEAD ->
                lead(observation(condition.first()), observation(condition.second()), "seen", number);
            case ACTION_LEAD -> lead(action(condition.first()), action(condition.second()), "done", number);
            case TIMES_SEEN -> count(observation(condition.first()), "seen", condition, alone);
            case TIMES_DONE -> count(action(condition.first()), "done", condition, alone);
            case PAUSE -> {
                Prose action = action(condition.first());
                yield atMost
                        ? Prose.of("within {} of {} or of the start", Prose.count(number + 1, "step"), action)
                        : Prose.of("after {} without {}", number == 1 ? "a step" : number + " steps in a row", action);
            }
            case STATE -> Prose.of("in state q{}", number);
        };
    }

    private Prose chance(Condition condition) {
        Prose state = Prose.marked(Prose.Kind.STRING, dynamics.stateInWords(condition.first()));
        boolean above = condition.relation() == Condition.Relation.AT_LEAST;
        if (condition.number() == 0) {
            return Prose.of(above ? "{} is possible" : "{} is ruled out", state);
        }
        Prose threshold = Prose.marked(Prose.Kind.NUMBER, condition.threshold().toPlainString());
        return Prose.of("the chance of {} is {} {}", state, above ? "above" : "below", threshold);
    }

    /** For a lead of at most this much. */
    private static Prose lead(Prose first, Prose second, String verb, int most) {
        String lead = most == 0 ? "more often" : times(most + 1) + " more";
        String lag = most == -1 ? "more often" : "at least " + times(-most) + " more";
        return most >= 0
                ? Prose.of("unless {} has been {} {} than {}", first, verb, lead, second)
                : Prose.of("while {} has been {} {} than {}", second, verb, lag, first);
    }

    /** Beside another condition, "until" could be read as ending both. */
    private static Prose count(Prose subject, String verb, Condition condition, boolean alone) {
        boolean atMost = condition.relation() == Condition.Relation.AT_MOST;
        int number = condition.number();
        if (atMost && !alone) {
            return number == 0
                    ? Prose.of("while {} has not been {}", subject, verb)
                    : Prose.of("while {} has been {} at most {}", subject, verb, number == 1 ? "once" : times(number));
        }
        int times = atMost ? number + 1 : number;
        return Prose.of(
                "{} {} has been {}{}", atMost ? "until" : "once", subject, verb, times == 1 ? "" : " " + times(times));
    }

    private static String times(int count) {
        return count == 2 ? "twice" : count + " times";
    }

    private Prose action(int action) {
        return Prose.marked(Prose.Kind.STRING, alphabet.actions().get(action));
    }

    private Prose observation(int observation) {
        return Prose.marked(Prose.Kind.STRING, alphabet.inWords(observation));
    }

    private static String rough(double number) {
        BigDecimal rounded = new BigDecimal(number, new MathContext(2)).stripTrailingZeros();
        return number < 0.001 ? "under 0.001" : rounded.toPlainString();
    }
}
