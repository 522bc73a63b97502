package belay.learn.language;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Someone with a language in mind, as far as they have answered. Safe for any thread. */
public final class HumanTeacher implements Teacher {
    private final List<String> letters;
    private final Map<Word, Boolean> answers = new LinkedHashMap<>();
    private final Set<Dfa> approved = new HashSet<>();

    /** Throws an {@link IllegalArgumentException} for the user if the alphabet is empty or too large. */
    public HumanTeacher(List<String> letters) {
        this.letters = Target.checked(letters);
    }

    @Override
    public List<String> letters() {
        return letters;
    }

    @Override
    public String description() {
        return "the language in your head";
    }

    /** Takes an answer, unless it contradicts an earlier one. Returns whether it was taken. */
    public synchronized boolean say(Word word, boolean member) {
        return answers.computeIfAbsent(word, unused -> member) == member;
    }

    /** Reverses an earlier answer. A run that has used it must start again. */
    public synchronized void takeBack(Word word) {
        answers.computeIfPresent(word, (unused, member) -> !member);
    }

    public synchronized void approve(Dfa hypothesis) {
        approved.add(hypothesis);
    }

    @Override
    public synchronized boolean accepts(Word word) {
        requireAnswers(List.of(word));
        return requireNonNull(answers.get(word));
    }

    /** Throws an {@link UnansweredException} with all of these that they have not answered. */
    public synchronized void requireAnswers(Collection<Word> words) {
        Set<Word> open = new TreeSet<>(words);
        open.removeIf(answers::containsKey);
        if (!open.isEmpty()) {
            throw new UnansweredException(List.copyOf(open));
        }
    }

    /** They are asked only about a hypothesis that agrees with all that they have said. */
    @Override
    public synchronized Optional<Word> counterexample(Dfa hypothesis) {
        Optional<Word> known = answers.entrySet().stream()
                .filter(said -> hypothesis.accepts(said.getKey()) != said.getValue())
                .map(Map.Entry::getKey)
                .findFirst();
        if (known.isEmpty() && !approved.contains(hypothesis)) {
            throw new UnansweredException(List.of());
        }
        return known;
    }
}
