package belay.testing;

import belay.automaton.Word;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The definitions of the semantics, followed to the letter: it lists every path of hidden states for every string, with
 * no beliefs, merging, bounds or reduction. It shares no code with the engine, and is the judge of it.
 */
public final class BruteForce {
    /** Allows every string. Values under it are remembered. */
    public static final Predicate<Word> ANY = word -> true;

    private final Pomdp model;
    private final char operator;
    private final int firstStep;
    private final int horizon;
    private final Map<String, State> byName = new HashMap<>();
    private final Map<BigFraction, BigInteger> wholes = new HashMap<>();

    /** A common denominator of the model's probabilities. */
    private final BigInteger unit;

    private final List<Pair> alphabet = new ArrayList<>();
    private final Map<Word, List<Run>> runs = new HashMap<>();
    private final Map<Word, List<Run>> observing = new HashMap<>();
    private final Map<Word, List<List<Word>>> answers = new HashMap<>();
    private final Map<Word, BigFraction> satisfied = new HashMap<>();
    private final Map<Question, BigFraction> weights = new HashMap<>();
    private final Map<Question, BigFraction> freeValues = new HashMap<>();

    private record Question(Word word, boolean side) {}

    private record Fixed(Predicate<Word> allowed, Map<Question, BigFraction> values) implements Predicate<Word> {
        @Override
        public boolean test(Word word) {
            return allowed.test(word);
        }
    }

    private record Pair(String observation, String action) {}

    /** Its probability is its weight over a power of {@link #unit}, which spares each step a greatest common divisor. */
    private record Run(List<State> states, BigInteger weight, int power) {}

    public BruteForce(RandomCase problem) {
        model = problem.model();
        operator = problem.operator();
        firstStep = problem.first();
        horizon = problem.horizon();
        List<Map<String, BigFraction>> rows =
                new ArrayList<>(List.of(model.start().distribution()));
        for (State state : model.states()) {
            byName.put(state.name(), state);
            rows.add(state.observe());
            rows.addAll(state.observeAfter().values());
            rows.addAll(state.next().values());
        }
        unit = rows.stream()
                .flatMap(row -> row.values().stream())
                .map(chance -> chance.getDenominator().abs())
                .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)));
        List<String> observations = new ArrayList<>(model.observations());
        if (model.start() instanceof Start.Drawn) {
            observations.add("init");
        }
        for (String observation : observations) {
            for (String action : model.actions()) {
                if (model.available().getOrDefault(observation, model.actions()).contains(action)) {
                    alphabet.add(new Pair(observation, action));
                }
            }
        }
    }

    /** The same strings, which must not change, with the values under them remembered. For one judge. */
    public static Predicate<Word> fixed(Predicate<Word> allowed) {
        return new Fixed(allowed, new HashMap<>());
    }

    public int horizon() {
        return horizon;
    }

    public int alphabetSize() {
        return alphabet.size();
    }

    public String action(int symbol) {
        return alphabet.get(symbol).action();
    }

    /** For each observation that can really follow a history, in order, the strings that answer it. */
    public List<List<Word>> choices(Word history) {
        return answers.computeIfAbsent(history, this::listChoices);
    }

    private List<List<Word>> listChoices(Word history) {
        Map<String, List<Word>> choices = new LinkedHashMap<>();
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            if (!runs(history.append(symbol)).isEmpty()) {
                choices.computeIfAbsent(alphabet.get(symbol).observation(), unused -> new ArrayList<>())
                        .add(history.append(symbol));
            }
        }
        return List.copyOf(choices.values());
    }

    /** Every string of at most k pairs that can really occur, shortest first. */
    public List<Word> possibleStrings() {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        for (int index = 0; index < words.size() && words.get(index).length() < horizon; index++) {
            choices(words.get(index)).forEach(words::addAll);
        }
        return words;
    }

    /** The best probability of the formula over the allowed policies, for each first observation. */
    public List<BigFraction> values(Predicate<Word> allowed, boolean greatest) {
        return choices(Word.EMPTY).stream()
                .map(first -> horizon == 0 ? satisfied(runs(Word.EMPTY)) : best(first, allowed, greatest))
                .toList();
    }

    /** The best mass that satisfies the formula among the paths that show this string. */
    public BigFraction value(Word word, Predicate<Word> allowed, boolean greatest) {
        if (word.length() == horizon) {
            return satisfied.computeIfAbsent(word, unused -> satisfied(runs(word)));
        }
        Map<Question, BigFraction> known =
                allowed == ANY ? freeValues : allowed instanceof Fixed fixed ? fixed.values() : new HashMap<>();
        Question question = new Question(word, greatest);
        if (!known.containsKey(question)) {
            known.put(
                    question,
                    choices(word).stream()
                            .map(choice -> best(choice, allowed, greatest))
                            .reduce(BigFraction.ZERO, BigFraction::add));
        }
        return known.get(question);
    }

    /** The first of one observation's allowed answers that is best. */
    public Optional<Word> bestChoice(List<Word> choice, Predicate<Word> allowed, boolean greatest) {
        Word best = null;
        BigFraction bestValue = null;
        for (Word word : choice.stream().filter(allowed).toList()) {
            BigFraction value = value(word, allowed, greatest);
            if (best == null || value.compareTo(bestValue) == (greatest ? 1 : -1)) {
                best = word;
                bestValue = value;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A string, and all that the safest policy can produce after it. */
    public Set<Word> safestFrom(Word word, boolean upperBound) {
        Set<Word> words = new HashSet<>(Set.of(word));
        if (word.length() < horizon) {
            choices(word)
                    .forEach(choice -> words.addAll(
                            safestFrom(bestChoice(choice, ANY, !upperBound).orElseThrow(), upperBound)));
        }
        return words;
    }

    private BigFraction best(List<Word> choice, Predicate<Word> allowed, boolean greatest) {
        Stream<BigFraction> values = choice.stream().filter(allowed).map(word -> value(word, allowed, greatest));
        // A blocked system halts: its paths end where the observation was seen.
        return values.max(greatest ? Comparator.<BigFraction>naturalOrder() : Comparator.<BigFraction>reverseOrder())
                .orElseGet(() -> satisfied(observing(choice.get(0))));
    }

    /** The mass of the paths that show a string, and whose formula gets this verdict exactly on its last action. */
    public BigFraction weight(Word word, boolean verdict) {
        return weights.computeIfAbsent(
                new Question(word, verdict),
                unused -> mass(runs(word).stream()
                        .filter(run -> verdict(run.states()).equals(Optional.of(verdict)))
                        .filter(run -> word.isEmpty()
                                || verdict(run.states().subList(0, word.length()))
                                        .isEmpty())));
    }

    /** The normalised distribution over undecided states on which a string's last action is taken. */
    public Map<String, BigFraction> belief(Word word) {
        List<Run> undecided = observing(word).stream()
                .filter(run -> verdict(run.states()).isEmpty())
                .toList();
        Map<String, BigFraction> belief = new HashMap<>();
        BigFraction total = mass(undecided.stream());
        undecided.forEach(run -> belief.merge(last(run).name(), probability(run).divide(total), BigFraction::add));
        return belief;
    }

    /** The mass of all the paths that show a string. */
    public BigFraction mass(Word word) {
        return mass(runs(word).stream());
    }

    /** The mass that is undecided when a string's last action is taken. */
    public BigFraction undecidedMass(Word word) {
        return mass(observing(word).stream().filter(run -> verdict(run.states()).isEmpty()));
    }

    /** By its definition. The first observation is drawn, and an even choice is made among the allowed answers. */
    public double freedom(Predicate<Word> allowed) {
        BigFraction[] sums = {BigFraction.ZERO, BigFraction.ZERO};
        addDecisions(Word.EMPTY, BigFraction.ONE, allowed, sums);
        return sums[1].signum() == 0 ? 1 : sums[0].divide(sums[1]).doubleValue();
    }

    private void addDecisions(Word history, BigFraction chosen, Predicate<Word> allowed, BigFraction[] sums) {
        for (List<Word> choice : history.length() < horizon ? choices(history) : List.<List<Word>>of()) {
            BigFraction weight = history.isEmpty() && model.start() instanceof Start.At at
                    ? state(at.state())
                            .observe()
                            .get(alphabet.get(choice.get(0).last()).observation())
                    : chosen;
            List<Word> enabled = choice.stream().filter(allowed).toList();
            if (choice.size() > 1) {
                BigFraction mass = weight.multiply(undecidedMass(choice.get(0)));
                sums[0] = sums[0].add(mass.multiply(BigFraction.of(enabled.size(), choice.size())));
                sums[1] = sums[1].add(mass);
            }
            enabled.forEach(word -> addDecisions(word, weight.divide(enabled.size()), allowed, sums));
        }
    }

    /** Whether some allowed history can be followed by an observation with no allowed answer. */
    public boolean blocks(Predicate<Word> allowed) {
        return possibleStrings().stream()
                .filter(word -> word.length() < horizon && allowed.test(word))
                .flatMap(word -> choices(word).stream())
                .anyMatch(choice -> choice.stream().noneMatch(allowed));
    }

    private Optional<Boolean> verdict(List<State> states) {
        if (operator == 'X') {
            return states.size() < 2
                    ? Optional.empty()
                    : Optional.of(states.get(1).labels().contains("b"));
        }
        for (int step = 0; step < states.size(); step++) {
            List<String> labels = states.get(step).labels();
            if (step >= firstStep && labels.contains("b") != (operator == 'G')) {
                return Optional.of(operator != 'G');
            }
            if (operator == 'U' && !labels.contains("a")) {
                return Optional.of(false);
            }
        }
        return states.size() > horizon ? Optional.of(operator == 'G') : Optional.empty();
    }

    private BigFraction satisfied(List<Run> paths) {
        return mass(paths.stream().filter(run -> verdict(run.states()).orElse(operator == 'G')));
    }

    /** The paths are all of one length. */
    private BigFraction mass(Stream<Run> paths) {
        return paths.reduce((one, other) -> new Run(one.states(), one.weight().add(other.weight()), one.power()))
                .map(this::probability)
                .orElse(BigFraction.ZERO);
    }

    private BigFraction probability(Run run) {
        return BigFraction.of(run.weight(), unit.pow(run.power()));
    }

    private Run extended(Run run, List<State> states, BigFraction chance) {
        BigInteger whole = wholes.computeIfAbsent(
                chance, unused -> chance.getNumerator().multiply(unit).divide(chance.getDenominator()));
        return new Run(states, run.weight().multiply(whole), run.power() + 1);
    }

    private List<Run> runs(Word word) {
        if (!runs.containsKey(word)) {
            List<Run> found = new ArrayList<>();
            if (word.isEmpty()) {
                model.start()
                        .distribution()
                        .forEach((name, probability) -> found.add(
                                extended(new Run(List.of(), BigInteger.ONE, 0), List.of(state(name)), probability)));
            } else {
                for (Run run : observing(word)) {
                    last(run)
                            .next()
                            .getOrDefault(action(word.last()), Map.of(last(run).name(), BigFraction.ONE))
                            .forEach((name, probability) -> {
                                List<State> states = new ArrayList<>(run.states());
                                states.add(state(name));
                                found.add(extended(run, states, probability));
                            });
                }
            }
            runs.put(word, found);
        }
        return runs.get(word);
    }

    /** The paths that show a string up to its last observation. */
    private List<Run> observing(Word word) {
        if (!observing.containsKey(word)) {
            observing.put(word, listObserving(word));
        }
        return observing.get(word);
    }

    private List<Run> listObserving(Word word) {
        Word history = word.prefix(word.length() - 1);
        String observation = alphabet.get(word.last()).observation();
        List<Run> found = new ArrayList<>();
        for (Run run : runs(history)) {
            if (history.isEmpty()) {
                if (model.start() instanceof Start.Drawn
                        ? observation.equals("init")
                        : last(run).observe().containsKey(observation)) {
                    found.add(run);
                }
            } else {
                BigFraction chance = last(run)
                        .observeAfter()
                        .getOrDefault(action(history.last()), last(run).observe())
                        .get(observation);
                if (chance != null) {
                    found.add(extended(run, run.states(), chance));
                }
            }
        }
        return found;
    }

    private static State last(Run run) {
        return run.states().get(run.states().size() - 1);
    }

    private State state(String name) {
        return byName.get(name);
    }

    /** The mass that already satisfies the formula when a string's last action is taken. */
    public BigFraction satisfiedBefore(Word word) {
        return mass(observing(word).stream().filter(run -> verdict(run.states()).orElse(false)));
    }
}
