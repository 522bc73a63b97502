package belay.ui.supervisor;

import belay.execution.Freedom;
import belay.io.TextFile;
import belay.io.json.SupervisorFile;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.shield.Shield;
import belay.synthesis.Run;
import belay.synthesis.Supervision;
import java.util.Optional;

/** A supervisor that the view has in hand: an automaton, which can be edited, or a shield. */
sealed interface Holding {
    /** Where it came from, for its title. */
    String origin();

    Supervision supervision();

    Alphabet alphabet();

    /**
     * As it would be saved, from which it can be fitted to a model that has changed since.
     */
    default SupervisorFile asFile() {
        return new SupervisorFile(TextFile.of("The supervisor", SupervisorFile.write(supervision(), alphabet())));
    }

    static Holding of(Supervision supervision, Alphabet alphabet, String origin, Optional<Freedom> freedom) {
        return supervision instanceof Supervision.ByShield proved
                ? new OfShield(proved.shield(), origin, freedom)
                : new OfAutomaton(
                        Draft.of(((Supervision.ByAutomaton) supervision).supervisor()),
                        alphabet,
                        origin,
                        Optional.empty(),
                        false);
    }

    /**
     * A draft, with the alphabet that its symbols belong to.
     *
     * @param run the run that learned it, if it is still as learned
     */
    record OfAutomaton(Draft draft, Alphabet alphabet, String origin, Optional<Run> run, boolean edited)
            implements Holding {
        @Override
        public Supervision supervision() {
            return new Supervision.ByAutomaton(draft.supervisor());
        }

        /** Symbols are numbers, so after an edit of the alphabet they are matched again by their names. */
        OfAutomaton fittedTo(Dynamics other) {
            return alphabet.hasTheSymbolsOf(other.alphabet())
                    ? this
                    : new OfAutomaton(
                            Draft.of(asFile().fit(other).asAutomaton().orElseThrow()),
                            other.alphabet(),
                            origin,
                            Optional.empty(),
                            edited);
        }
    }

    /** A shield, with its freedom if that has been measured. */
    record OfShield(Shield shield, String origin, Optional<Freedom> freedom) implements Holding {
        @Override
        public Supervision supervision() {
            return new Supervision.ByShield(shield);
        }

        @Override
        public Alphabet alphabet() {
            return shield.formula().dynamics().alphabet();
        }
    }
}
