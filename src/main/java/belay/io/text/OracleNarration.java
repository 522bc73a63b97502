package belay.io.text;

import belay.automaton.Word;
import belay.automaton.WordSet;
import belay.check.Product;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Ban;
import belay.synthesis.Event;
import belay.synthesis.Result;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The words for what the teacher finds: in preprocessing, as each oracle, and at the end. */
final class OracleNarration {
    private static final int BANS_LISTED = 6;

    private final Narrator narrator;
    private final int iteration;
    private final String subject;

    OracleNarration(Narrator narrator, int iteration) {
        this.narrator = narrator;
        this.iteration = iteration;
        ProbabilityOperator operator = narrator.requirement();
        subject = operator.isTask() ? "chance to " + TaskNarration.event(operator) : operator.subject();
    }

    Prose tell(Event happened) {
        if (happened instanceof Event.Preprocessed preprocessed) {
            return narrator.hasSeveralBounds() ? budgets(preprocessed) : preprocessed(preprocessed);
        }
        if (happened instanceof Event.JudgedByP judged) {
            return judged.counterexample()
                    .map(word -> Prose.of(
                            "The safest policy plays {}, but hypothesis {} rejects that. The safest policy must stay allowed, so this is a positive counterexample.",
                            narrator.spokenWord(word),
                            iteration))
                    .orElseGet(() -> Prose.of(
                            "Hypothesis {} allows everything that the safest policy does, so OracleP has no objection.",
                            iteration));
        }
        if (happened instanceof Event.JudgedByB judged) {
            return blocking(judged);
        }
        if (happened instanceof Event.JudgedByS judged) {
            return judged.counterexample().map(word -> objection(judged, word)).orElseGet(() -> approval(judged));
        }
        return finished((Event.Finished) happened);
    }

    private Prose budgets(Event.Preprocessed found) {
        List<Prose> budgets = narrator.each().stream()
                .map(part -> part.mass(part.bound().budget()))
                .toList();
        String conclusion = switch (found.shortcut().orElse(Result.Outcome.FOUND)) {
            case FOUND ->
                "Some controllers break one, so a supervisor is needed. One policy keeps them all, and serves as the safest policy.";
            case ALL_ALLOWED -> "Every controller keeps them all, so there is nothing to forbid.";
            case IMPOSSIBLE, UNDECIDED -> "No deterministic policy keeps them all, so no supervisor exists.";
        };
        return Prose.of("Each bound has a budget of its own: {}. {}", Prose.list(budgets), conclusion);
    }

    private Prose preprocessed(Event.Preprocessed found) {
        BigFraction min = found.range().min();
        BigFraction max = found.range().max();
        Prose range = min.equals(max)
                ? Prose.of("is {}", narrator.probability(min))
                : Prose.of("lies between {} and {}", narrator.probability(min), narrator.probability(max));
        String estimate = narrator.estimates() ? "POMCP estimates that " : "";
        return Prose.of("With no supervisor, {}the {} {}. {}", estimate, subject, range, conclusion(found));
    }

    private Prose conclusion(Event.Preprocessed found) {
        Prose bound = narrator.boundText();
        if (found.shortcut().isEmpty()) {
            return Prose.of(
                    "Some controllers keep the bound {} and others break it, so a supervisor is needed.", bound);
        }
        if (found.shortcut().get() == Result.Outcome.ALL_ALLOWED) {
            return Prose.of(
                    narrator.estimates()
                            ? "It found no controller that breaks the bound {}, which is not a proof that there is none."
                            : "Every controller keeps the bound {}, so there is nothing to forbid.",
                    bound);
        }
        Prose best = narrator.againstBound(found.achievable());
        if (narrator.estimates()) {
            return Prose.of("The safest policy that it found gives {}, so learning cannot begin.", best);
        }
        boolean dependsOnStart = narrator.bound().isMetBy(found.range().min())
                || narrator.bound().isMetBy(found.range().max());
        String even = dependsOnStart ? "After one of the first observations, even the" : "Even the";
        return Prose.of("{} safest policy gives {}, so no supervisor exists.", even, best);
    }

    private Prose blocking(Event.JudgedByB judged) {
        if (judged.block().isEmpty()) {
            return Prose.of(
                    "After every history that hypothesis {} allows, and whatever is seen next, some action is enabled. It never blocks, so OracleB has no objection.",
                    iteration);
        }
        Product.DarkState block = judged.block().get();
        Prose deadEnd = Prose.of(
                "After {} the system can show {}, and then hypothesis {} enables no action.",
                narrator.spokenWord(block.history()),
                narrator.notation().alphabet().inWords(block.observation()),
                iteration);
        if (judged.ban().orElse(null) instanceof Ban.Doomed doomed) {
            WordSet strings = doomed.strings();
            Prose listed = narrator.words(strings.first(BANS_LISTED), strings.size());
            return Prose.of("{} The strings that can run into a dead end are banned: {}.", deadEnd, listed);
        }
        return Prose.of(
                "{} That history is not in Y yet, so it is the counterexample, and nothing is banned.", deadEnd);
    }

    private Prose approval(Event.JudgedByS judged) {
        if (narrator.hasSeveralBounds()) {
            return Prose.of(
                    "Under hypothesis {}, each bound is kept even by its own worst controller. OracleS has no objection either.",
                    iteration);
        }
        String template = narrator.estimates()
                ? "The worst controller that POMCP found under hypothesis {} has a chance of {} to {}. OracleS has no objection, but that is estimated, not proved."
                : narrator.requirement().reward().isPresent()
                        ? "Under hypothesis {}, even the worst controller gives {} as the expected {}. OracleS has no objection either."
                        : "Under hypothesis {}, even the worst controller has a chance of {} to {}. OracleS has no objection either.";
        Prose worstCase = narrator.againstBound(judged.worstCase());
        return Prose.of(template, iteration, worstCase, TaskNarration.event(narrator.requirement()));
    }

    private Prose objection(Event.JudgedByS judged, Word word) {
        List<Event.RankedEvidence> unsafe =
                judged.evidence().stream().filter(piece -> !piece.safe()).toList();
        int rank = unsafe.stream().map(Event.RankedEvidence::word).toList().indexOf(word);
        boolean upper = narrator.bound().comparison().isUpperBound();
        String heaviest = narrator.requirement().reward().isPresent() ? "The costliest" : "The likeliest";
        String way = (rank == 0 ? heaviest : "The chosen") + " way" + (upper ? "" : " to fail")
                + (rank == 0 && judged.evidence().get(0).safe() ? " that the safest policy avoids" : "");
        String kind = judged.ban().orElseThrow() instanceof Ban.Riskier ? "equally or more risky string" : "twin";
        return Prose.of(
                "{}A controller that obeys hypothesis {} can {} {}. {} is {}, with {}. {}{}",
                narrator.hasSeveralBounds() ? narrator.boundName() + " is broken. " : "",
                iteration,
                upper ? "push the " + subject + " up to" : "bring the " + subject + " down to",
                narrator.againstBound(judged.worstCase()),
                way,
                narrator.spokenWord(word),
                narrator.mass(unsafe.get(rank).weight()),
                banned(judged.twins(), kind),
                TaskNarration.cause(narrator.requirement(), word)
                        .map(cause -> " On that string, " + cause + ".")
                        .orElse(""));
    }

    private static String banned(Event.TwinList twins, String kind) {
        return twins.count()
                .map(count ->
                        count.signum() == 0 ? "It is banned." : "It is banned, with " + Prose.count(count, kind) + ".")
                .orElse("It is banned, with every " + kind + ".");
    }

    private Prose finished(Event.Finished end) {
        Result result = end.result();
        if (!result.proved()) {
            return result.worstCase()
                    .map(worst -> Prose.of(
                            "The supervisor never blocks, and the worst case that POMCP found is {}: estimated, not proved. The exact checker can confirm it.",
                            narrator.againstBound(worst)))
                    .orElse(
                            Prose.of(
                                    "POMCP found no policy that keeps the bound. That does not show that there is none: try more simulations, or the exact checker."));
        }
        if (result.worstCase().isEmpty() && narrator.hasSeveralBounds()) {
            return Prose.of(
                    "No supervisor exists. {} Loosen a bound, or change a horizon or the model.",
                    narrator.conflict(end.solution()));
        }
        if (result.worstCase().isEmpty()) {
            return Prose.of(
                    "No supervisor exists, because no controller keeps the bound {}. Loosen the bound, or change the horizon or the model.",
                    narrator.boundText());
        }
        Prose worstCase = narrator.worstCases(end);
        Optional<String> doubt = narrator.doubt();
        if (doubt.isPresent()) {
            return Prose.of("The supervisor never blocks, and its worst case is {}. {}", worstCase, doubt.get());
        }
        if (result.outcome() == Result.Outcome.ALL_ALLOWED) {
            return Prose.of(
                    "The supervisor has one state and allows everything. Its worst case is {}, proved exactly.",
                    worstCase);
        }
        return Prose.of(
                "Hypothesis {} is the supervisor: it never blocks, and its worst case is {}, proved exactly. It allows {} of the {}, {}.{}",
                iteration,
                worstCase,
                String.format(Locale.ROOT, "%,d", result.allowed()),
                Prose.count(result.possible(), "possible string"),
                result.maximal().orElseThrow()
                        ? "and one more action anywhere would break "
                                + (narrator.hasSeveralBounds() ? "a bound" : "the bound")
                        : "though it could safely allow more",
                end.solution()
                        .freedom()
                        .map(freedom -> " Its freedom is " + Numbers.freedom(freedom) + ".")
                        .orElse(""));
    }
}
