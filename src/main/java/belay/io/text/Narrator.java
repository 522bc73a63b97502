package belay.io.text;

import static java.util.Objects.requireNonNull;

import belay.analysis.Synthesised;
import belay.automaton.Word;
import belay.learn.language.Target;
import belay.pctl.Bound;
import belay.pctl.Comparison;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Ban;
import belay.synthesis.Event;
import belay.synthesis.Reckoning;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Says what each step of a run means, in a sentence or two made from that run's own strings and numbers. */
public final class Narrator {
    private static final int MOST_LISTED = 6;
    private static final int LONGEST_SPOKEN = 3;

    /** Null for a plain language. */
    private final @Nullable ProbabilityOperator requirement;

    private final Optional<Run> run;
    private final Notation notation;

    /** The bounds of its run; none if it has no run. */
    private final List<Formula> parts;

    private final int part;

    public Narrator(ProbabilityOperator requirement, Notation notation) {
        this(requirement, Optional.empty(), notation, 0);
    }

    private Narrator(@Nullable ProbabilityOperator requirement, Optional<Run> run, Notation notation, int part) {
        this.requirement = requirement;
        this.run = run;
        this.notation = notation;
        this.part = part;
        parts = run.map(Run::parts).orElse(List.of());
    }

    public static Narrator of(Run run, Notation notation) {
        return new Narrator(run.isPlain() ? null : run.parts().get(0).requirement(), Optional.of(run), notation, 0);
    }

    /** The narrator whose bound, budget and numbers are those of one of the run's bounds. */
    public Narrator about(int index) {
        return hasSeveralBounds() ? new Narrator(parts.get(index).requirement(), run, notation, index) : this;
    }

    public boolean hasSeveralBounds() {
        return parts.size() > 1;
    }

    /** One for each bound of its run. */
    public List<Narrator> each() {
        return IntStream.range(0, parts.size()).mapToObj(this::about).toList();
    }

    /** "Bound 2", for one of several. */
    public String boundName() {
        return "Bound " + (part + 1);
    }

    /** The worst case of a result that has one, beside its bound; for several bounds, that of each. */
    public Prose worstCases(Event.Finished end) {
        List<BigFraction> values = end.solution().worstCases();
        return Prose.list(IntStream.range(0, values.size())
                .mapToObj(index -> about(index).againstBound(values.get(index)))
                .toList());
    }

    /** Why there is no supervisor for several bounds. */
    public Prose conflict(Solution impossible) {
        Stream<String> texts = impossible.conflict().stream().map(parts::get).map(Formula::text);
        return Prose.of("No deterministic controller keeps {}.", texts.collect(Collectors.joining(" together with ")));
    }

    /** Why the end of its run proves nothing, if the model's rounded rows could change the outcome. */
    public Optional<String> doubt() {
        return run.flatMap(own -> Synthesised.of(own).doubt()).map(Narrator::notProved);
    }

    /** A doubt as a sentence. */
    public static String notProved(String cause) {
        return "Not proved: " + cause + ".";
    }

    /** Whether the run's checker is POMCP, so that a policy it calls worst or safest is only the best that it found. */
    public boolean estimates() {
        return run.flatMap(Run::sampling).isPresent();
    }

    public Notation notation() {
        return notation;
    }

    public ProbabilityOperator requirement() {
        return requireNonNull(requirement, "A plain language has no formula");
    }

    public Bound bound() {
        return requirement().bound().orElseThrow();
    }

    /** Whether its run learns a plain language, and so has no bound and no risks. */
    public boolean isPlain() {
        return run.flatMap(Run::teacher).isPresent();
    }

    /** What it means for a string to get 1, or 0. */
    public String verdict(boolean answer) {
        return (answer ? "" : "not ") + (isPlain() ? "in the language" : "allowed");
    }

    /** Why a string gets its answer at a step, as a clause that can follow a colon. */
    public Prose reason(Step step, Word word) {
        if (run.flatMap(Run::teacher).orElse(null) instanceof Target target) {
            String verdict = target.accepts(word) ? "accepts" : "rejects";
            return Prose.of("it takes the target to t{}, which {}", target.dfa().stateAfter(word), verdict);
        }
        return isPlain() ? Prose.of("you said so") : reason(step.membership().explain(word));
    }

    /** Two or three words for a step. */
    public String title(Step step) {
        Event event = step.event();
        if (event instanceof Event.Learned learned) {
            return MoveNarration.title(learned.move());
        }
        if (event instanceof Event.Posed) {
            return "The target";
        }
        if (event instanceof Event.Judged judged) {
            return (isPlain() ? "The teacher" : "Oracle" + judged.oracle())
                    + (judged.counterexample().isPresent() ? " objects" : " agrees");
        }
        return event instanceof Event.Preprocessed ? "Preprocessing" : "Result";
    }

    public Prose tell(Step step) {
        if (step.event() instanceof Event.Learned learned) {
            return new MoveNarration(this, step).tell(learned.move());
        }
        return run.flatMap(Run::teacher)
                .map(plain -> TeacherNarration.tell(step, plain, this))
                .orElseGet(() -> new OracleNarration(about(step.part()), step.iteration()).tell(step.event()));
    }

    /** Why a string gets its answer, as a clause that can follow a colon. */
    public Prose reason(Reckoning reckoning) {
        if (reckoning.overBudget() || reckoning.cover().isEmpty()) {
            return about(reckoning.part()).spending(reckoning);
        }
        Reckoning.Cover cover = reckoning.cover().get();
        Ban ban = cover.ban();
        Prose subject = cover.prefix().equals(reckoning.word())
                ? Prose.of("it")
                : Prose.of("its prefix {}", word(cover.prefix()));
        if (ban instanceof Ban.Doomed) {
            return Prose.of(
                    "OracleB banned {} in iteration {}, as it can lead to a dead end", subject, ban.iteration());
        }
        Prose banned = Prose.of("OracleS banned {} in iteration {}", subject, ban.iteration());
        String likeness = ban instanceof Ban.Riskier ? "its last step is at least as risky as that of" : "a twin of";
        return cover.prefix().equals(ban.counterexample())
                ? banned
                : say("{}, as {} {}", banned, likeness, ban.counterexample());
    }

    private Prose spending(Reckoning reckoning) {
        String verdict = reckoning.overBudget() ? "over" : "within";
        boolean onTheLimit = reckoning.overBudget() && reckoning.total().equals(bound().budget());
        String which = (reckoning.overBudget() ? "" : "it keeps every budget, and ") + "for bound " + (part + 1) + " ";
        return Prose.of(
                "{}its risk of {} is {} the budget of {}",
                hasSeveralBounds() ? which : "",
                mass(reckoning.total()),
                onTheLimit ? "not below" : verdict,
                mass(bound().budget()));
    }

    /** One of digits is quoted, so that it is not read as a count, even in plain text or in print. */
    public Prose word(Word word) {
        String text = notation.word(word);
        return Prose.marked(Prose.Kind.STRING, text.matches("[\\d·]+") ? "“" + text + "”" : text);
    }

    /** As {@link Prose#of}, where each {@link Word} among the arguments is written as a {@linkplain #word string}. */
    public Prose say(String template, Object... arguments) {
        UnaryOperator<Object> written = argument -> argument instanceof Word string ? word(string) : argument;
        return Prose.of(template, Stream.of(arguments).map(written).toArray());
    }

    /** A string, and how to say it unless that is plain already or too long to take in. */
    public Prose spokenWord(Word word) {
        boolean speak = !notation.byName() && !isPlain() && !word.isEmpty() && word.length() <= LONGEST_SPOKEN;
        return speak ? Prose.of("{} ({})", word(word), notation.spoken(word)) : word(word);
    }

    /** The first few of this many strings. */
    public Prose words(List<Word> first, BigInteger count) {
        List<Prose> items = new ArrayList<>(first.stream()
                .limit(notation.byName() ? 1 : MOST_LISTED)
                .map(this::word)
                .toList());
        BigInteger rest = count.subtract(BigInteger.valueOf(items.size()));
        if (rest.signum() > 0) {
            items.add(Prose.of("{} more", String.format(Locale.ROOT, "%,d", rest)));
        }
        return Prose.list(items);
    }

    Prose words(List<Word> all) {
        return words(all, BigInteger.valueOf(all.size()));
    }

    /** A probability of the user's formula, told apart from the bound. */
    public Prose probability(BigFraction probability) {
        return Prose.marked(Prose.Kind.NUMBER, notation.numbers().format(probability, bound().threshold()));
    }

    /** Bad mass, told apart from the budget. For a reward it is in the reward's own units. */
    public Prose mass(BigFraction mass) {
        BigFraction unit = bound().scale().width();
        return Prose.marked(
                Prose.Kind.NUMBER,
                notation.numbers().format(mass.multiply(unit), bound().budget().multiply(unit)));
    }

    /** A probability beside the bound, with the sign that is true of them: {@code 0.919 > 0.28}. */
    public Prose againstBound(BigFraction probability) {
        Comparison own = bound().comparison();
        Comparison comparison = bound().isMetBy(probability) ? own : own.negated();
        return Prose.marked(
                Prose.Kind.NUMBER, probability(probability) + "\u00A0" + comparison.sign() + "\u00A0" + threshold());
    }

    /** {@code ≤ 0.28}. */
    public Prose boundText() {
        return Prose.marked(Prose.Kind.NUMBER, bound().comparison().sign() + "\u00A0" + threshold());
    }

    private String threshold() {
        return notation.numbers().typed(bound().threshold());
    }
}
