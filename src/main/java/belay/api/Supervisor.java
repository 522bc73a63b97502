package belay.api;

import belay.analysis.ShieldProof;
import belay.analysis.SupervisedSystem;
import belay.analysis.WrittenOut;
import belay.io.TextFile;
import belay.io.code.CSource;
import belay.io.export.Export;
import belay.io.export.ExportFormat;
import belay.io.formats.ModelFormat;
import belay.io.json.SupervisorFile;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.io.text.RuleNarration;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import belay.synthesis.rules.RuleSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An automaton or a shield that says which actions are enabled, for one model. It is immutable, so threads may share one. */
public final class Supervisor {
    private static final Duration AUDIT_TIMEOUT = Duration.ofSeconds(10);

    /** Every run satisfies it, so only blocking can be found. */
    private static final String NEVER_BLOCKS = "P>=1 [ G true ]";

    private final Model model;
    private final Supervision supervision;
    private final @Nullable SupervisorFile file;
    private final @Nullable Path path;
    private final Optional<String> formula;

    private Supervisor(
            Model model,
            Supervision supervision,
            @Nullable SupervisorFile file,
            @Nullable Path path,
            Optional<String> formula) {
        this.formula = formula;
        this.model = model;
        this.supervision = supervision;
        this.file = file;
        this.path = path;
    }

    static Supervisor madeFor(Specification specification, Supervision supervision) {
        return new Supervisor(specification.model(), supervision, null, null, Optional.of(specification.text()));
    }

    static Supervisor read(Model model, SupervisorFile file, @Nullable Path path) {
        return new Supervisor(model, file.fit(model.dynamics()), file, path, file.formula());
    }

    Supervision supervision() {
        return supervision;
    }

    /** The same for a model that may be another, by way of its file, so that it is refused unless it fits. */
    Supervisor on(Model other) {
        return other.equals(model) ? this : read(other, asFile(), path);
    }

    /** The same, where a shield must also prove the formula. */
    Supervisor proving(Specification specification) {
        Supervisor fitted = on(specification.model());
        if (fitted.supervision instanceof Supervision.ByShield proved) {
            locating(() -> ShieldProof.of(proved.shield(), specification.formula()));
        }
        return fitted;
    }

    /** A formula that a shield's proof does not cover is a fault at the formula in its file. */
    <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (ShieldProof.NotCovered e) {
            throw asFile().faultInFormula(String.valueOf(e.getMessage()));
        }
    }

    private SupervisorFile asFile() {
        return file != null ? file : new SupervisorFile(TextFile.of("supervisor", json()));
    }

    /** Those of a formula, and one more if it looks past a supervisor's horizon. */
    static List<String> warnings(Optional<Supervisor> supervisor, Specification specification) {
        List<String> warnings = new ArrayList<>(specification.warnings());
        int steps = supervisor.map(own -> own.supervision.horizon()).orElse(belay.check.Supervisor.FOREVER);
        Formula asked = specification.formula();
        if (steps != belay.check.Supervisor.FOREVER && (asked.isUnbounded() || asked.horizon() > steps)) {
            warnings.add(
                    supervisor.map(own -> own.path).map(read -> read + ": ").orElse("")
                            + "warning: the supervisor governs only the first " + Prose.count(steps, "decision")
                            + ", and the formula looks further; after that, every action is allowed");
        }
        return warnings;
    }

    /** The one that it was made for, if that is known. */
    public Optional<String> formula() {
        return formula;
    }

    /** How many decisions it governs; nothing if it does so for ever. */
    public OptionalInt horizon() {
        return supervision.horizon() == belay.check.Supervisor.FOREVER
                ? OptionalInt.empty()
                : OptionalInt.of(supervision.horizon());
    }

    /** Nothing for a shield, whose states are made as a run goes. */
    public Optional<Automaton> automaton() {
        return supervision instanceof Supervision.ByAutomaton written
                ? Optional.of(new Automaton(
                        written.supervisor().dfa(), model.dynamics().alphabet()))
                : Optional.empty();
    }

    /** A new run beside a real or simulated system. */
    public Monitor monitor() {
        return new Monitor(model.dynamics(), supervision);
    }

    /**
     * The same, once it is sure that a shield's proof covers this formula. An automaton is not checked; {@link
     * #audit(Specification)} does that.
     *
     * @throws BadInputException if it does not
     */
    public Monitor monitor(Specification specification) {
        return specification.call(() -> proving(specification)).monitor();
    }

    /**
     * Warnings for whoever is about to rely on it: that it breaks the formula that it was made for, or can block, as it may once the
     * model's numbers have changed. If it names no formula, the model's first stands in. A check that fails, or takes more than ten
     * seconds, is a warning too.
     */
    public List<String> audit() {
        String text =
                formula.or(() -> model.statedFormulas().stream().findFirst()).orElse(NEVER_BLOCKS);
        try {
            return audit(model.specification(text));
        } catch (BadInputException e) {
            List<String> warnings = new ArrayList<>(List.of(unchecked(text, "it does not fit the model")));
            warnings.addAll(audit(model.specification(NEVER_BLOCKS)));
            return warnings;
        }
    }

    /** The same for another formula. A query has no bound to break, so it finds only blocking. */
    public List<String> audit(Specification specification) {
        try {
            CheckResult found = TimeLimit.within(AUDIT_TIMEOUT, () -> specification.check(this));
            boolean keeps = found.holds().orElse(true);
            if (!keeps || found.blocks()) {
                return List.of(Export.NOT_SOUND + Export.fault(keeps) + (keeps ? "" : " " + specification.text()));
            }
            return found.holds().isPresent() ? found.doubt().stream().toList() : List.of();
        } catch (StoppedException e) {
            if (e.reason() == StoppedException.Reason.CANCELLED) {
                throw e;
            }
            return List.of(unchecked(specification.text(), "the check stopped with no verdict"));
        } catch (BadInputException e) {
            return List.of(unchecked(specification.text(), e.getMessage()));
        }
    }

    private static String unchecked(String text, String cause) {
        return "this supervisor was not checked against " + text + ": " + cause;
    }

    /** As {@code belay-supervisor/1} or {@code belay-shield/1}. */
    public String toJson() {
        return Worker.call(this::json);
    }

    private String json() {
        return SupervisorFile.write(supervision, model.dynamics().alphabet(), formula);
    }

    /**
     * Writes {@link #toJson}.
     *
     * @throws BadInputException if the file cannot be written, or the model or this supervisor was read from it
     */
    public void save(Path out) {
        refuseToOverwrite(out);
        Worker.write(out, toJson());
    }

    /**
     * Writes the model under this supervisor as one module in the PRISM language.
     *
     * @return what that could not hold or made different, and what {@link #audit()} finds
     * @throws StoppedException if it is a shield that is too large to be written out
     */
    public List<String> saveSupervisedSystem(Path out) {
        if (Model.formatOf(out) != ModelFormat.PRISM) {
            throw new BadInputException(
                    out + ": error: a supervised system is written in the PRISM language, so it must end in .prism");
        }
        refuseToOverwrite(out);
        WrittenOut automaton = Worker.call(() -> WrittenOut.of(supervision))
                .orElseThrow(() -> new StoppedException(StoppedException.Reason.UNDECIDED, WrittenOut.TOO_LARGE, null));
        ModelFormat.Written written = Worker.call(
                () -> ModelFormat.PRISM.write(model.dynamics().model(), Optional.of(automaton.supervisor())));
        Worker.write(out, written.text());
        return Stream.of(automaton.notes(), written.notes(), audit())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * What it forbids, in words: at most this many rules, the one that bites most often first. For a shield, where it most often steps in.
     *
     * @throws BadInputException if it is a shield whose proof does not cover the formula
     */
    public Rules rules(Specification specification, int most) {
        Formula asked = specification.formula();
        return specification.call(() -> {
            RuleSet found = new SupervisedSystem(asked, proving(specification).supervision).rules(most);
            return Rules.of(new RuleNarration(found, asked, Numbers.DECIMALS));
        });
    }

    /**
     * Checks it against a bound or a query, and writes it as the file's extension says: code (.py, .c, .java), a table (.csv), a figure (.dot, .svg,
     * .tex), or its rules in words (.txt).
     *
     * @return what the file leaves out, and whether the supervisor is not sound
     * @throws StoppedException if it is a shield that is too large for that format
     */
    public List<String> export(Specification specification, Path out) {
        return export(specification, out, "");
    }

    /**
     * As {@link #export(Specification, Path)}, with a prefix for every name in a C file, so that several link into one program.
     * With {@code "door"} there are {@code door_supervisor_reset} and {@code DOOR_SUPERVISOR_OK}. An empty one changes nothing.
     */
    public List<String> export(Specification specification, Path out, String prefix) {
        ExportFormat format = ExportFormat.of(out)
                .orElseThrow(() -> new BadInputException(
                        out + ": error: an export must end in .py, .c, .java, .csv, .dot, .svg, .tex or .txt"));
        if (!prefix.isEmpty() && (format != ExportFormat.C || !CSource.isPrefix(prefix))) {
            throw new BadInputException("error: the prefix \"" + prefix + "\" "
                    + (format == ExportFormat.C
                            ? "must be a letter from A to Z, and then letters, digits or underscores"
                            : "is only for an export that ends in .c"));
        }
        refuseToOverwrite(out);
        String title = specification.model().title();
        Supplier<Export> export = () -> new Export(title, specification.formula(), proving(specification).supervision);
        Export.Written written = specification
                .call(() -> export.get().as(format, out, prefix))
                .orElseThrow(() -> new StoppedException(StoppedException.Reason.UNDECIDED, Export.TOO_LARGE, null));
        Worker.write(out, written.text());
        return written.warnings();
    }

    /**
     * Draws the belief at one decision, for the bound with the longest horizon.
     *
     * @param history the names of observations and actions in turn, ending in an observation; or none, for the start
     * @throws BadInputException if the history cannot occur or is not allowed, or unless two or three states can be meant after it
     */
    public BeliefDrawing drawBelief(Specification specification, List<String> history) {
        return specification.call(() -> BeliefDrawing.of(this, specification, history, OptionalInt.empty()));
    }

    /** The same for one bound of several, counted from 1. */
    public BeliefDrawing drawBelief(Specification specification, List<String> history, int bound) {
        return specification.call(() -> BeliefDrawing.of(this, specification, history, OptionalInt.of(bound)));
    }

    void refuseToOverwrite(Path out) {
        model.refuseToOverwrite(out);
        Provenance.refuseToOverwrite(out, Stream.ofNullable(path).toList());
    }
}
