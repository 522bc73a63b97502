package belay.ui.supervisor;

import belay.analysis.Recipe;
import belay.check.Supervisor;
import belay.check.simulation.Freedom;
import belay.io.EmbeddedSupervisor;
import belay.io.TextFile;
import belay.io.json.SupervisorFile;
import belay.io.json.SupervisorJson;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.synthesis.Run;
import belay.synthesis.Supervision;
import belay.synthesis.shield.Shield;
import belay.ui.document.Contents;
import java.util.Optional;
import java.util.regex.Pattern;

/** A supervisor that is open in the view: an automaton, which can be edited, a shield, or either as it was saved with the model. */
sealed interface OpenSupervisor extends Contents.Attachment {
    Provenance provenance();

    default boolean isShield() {
        return this instanceof OfShield;
    }

    default Recipe recipe() {
        return provenance().recipe();
    }

    /** As it would be saved, from which it can be fitted to a model that has changed since. */
    default SupervisorFile asFile() {
        return new SupervisorFile(TextFile.of("The supervisor", kept().text()));
    }

    /**
     * For work in the background, and not if it is a shield.
     *
     * @throws FileException if it does not fit
     */
    default OfAutomaton automatonFor(Dynamics dynamics) {
        SupervisorFile file = asFile();
        Supervisor fitted = file.fit(dynamics).asAutomaton().orElseThrow();
        return OfAutomaton.of(fitted, dynamics.alphabet(), new Provenance(origin(), recipe(), file.formula()));
    }

    /**
     * For work in the background. A shield's proof is checked again, unless it was made for this very formula.
     *
     * @throws FileException if it does not fit
     */
    default Supervision fittedTo(Formula formula) {
        if (this instanceof OfShield made && made.shield().formula() == formula) {
            return new Supervision.ByShield(made.shield());
        }
        return isShield()
                ? asFile().fit(formula.dynamics())
                : new Supervision.ByAutomaton(
                        automatonFor(formula.dynamics()).draft().supervisor());
    }

    /** Where it came from, in words. */
    default String origin() {
        return provenance().words();
    }

    static OpenSupervisor of(
            Supervision supervision, Alphabet alphabet, Provenance provenance, Optional<Freedom> freedom) {
        return supervision instanceof Supervision.ByShield proved
                ? new OfShield(proved.shield(), provenance, freedom)
                : OfAutomaton.of(((Supervision.ByAutomaton) supervision).supervisor(), alphabet, provenance);
    }

    /**
     * A draft, with the alphabet that its symbols belong to.
     *
     * @param run the run that learned it, if it is still as learned
     */
    record OfAutomaton(Draft draft, Alphabet alphabet, Provenance provenance, Optional<Run> run)
            implements OpenSupervisor {
        static OfAutomaton of(Supervisor supervisor, Alphabet alphabet, Provenance provenance) {
            return new OfAutomaton(Draft.of(supervisor), alphabet, provenance, Optional.empty());
        }

        @Override
        public EmbeddedSupervisor kept() {
            return provenance.keeping(SupervisorJson.write(draft.supervisor(), alphabet, provenance.formula()));
        }

        /** Symbols are numbers, so after an edit of the alphabet they are matched again by their names. */
        @Override
        public OfAutomaton automatonFor(Dynamics dynamics) {
            return alphabet.hasTheSymbolsOf(dynamics.alphabet()) ? this : OpenSupervisor.super.automatonFor(dynamics);
        }
    }

    /** A shield, with its freedom if that has been measured. */
    record OfShield(Shield shield, Provenance provenance, Optional<Freedom> freedom) implements OpenSupervisor {

        @Override
        public EmbeddedSupervisor kept() {
            Alphabet alphabet = shield.formula().alphabet();
            return provenance.keeping(
                    SupervisorFile.write(new Supervision.ByShield(shield), alphabet, provenance.formula()));
        }
    }

    /** One that came with the model's file, and is fitted to the model whenever it is checked. */
    record Reopened(Contents.Attachment stored) implements OpenSupervisor {
        private static final Pattern SHIELD = Pattern.compile("(?m)^  \"format\": \"belay-shield/");

        @Override
        public boolean isShield() {
            return SHIELD.matcher(kept().text()).find();
        }

        @Override
        public EmbeddedSupervisor kept() {
            return stored.kept();
        }

        @Override
        public Provenance provenance() {
            return new Provenance(kept().origin(), Recipe.parse(kept().method(), isShield()), Optional.empty());
        }
    }
}
