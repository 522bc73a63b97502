package belay.api;

import belay.io.cassandra.Criterion;
import belay.io.formats.ModelFormat;
import belay.io.formats.ModelInstantiator;
import belay.io.json.ModelJson;
import belay.io.prism.Property;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.model.GridCell;
import belay.model.MapFeatures;
import belay.model.ModelSource;
import belay.model.Pomdp;
import belay.model.Spelling;
import belay.model.Value;
import belay.model.parameter.GridWorld;
import belay.pctl.Formula;
import belay.pctl.FormulaText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A POMDP with no errors, and its formulas. It is immutable, so threads may share one. */
public final class Model {
    private final Dynamics dynamics;
    private final Provenance provenance;

    Model(Dynamics dynamics, Provenance provenance) {
        this.dynamics = dynamics;
        this.provenance = provenance;
    }

    /**
     * Reads Belay's JSON, a {@code .pomdp} file, the PRISM language or Storm's DRN.
     *
     * @throws BadInputException if it cannot be read, or the model has errors
     */
    public static Model load(Path file) {
        return from(file).load();
    }

    /** For a file that needs constants, or a properties file. */
    public static ModelLoader from(Path file) {
        return new ModelLoader(file);
    }

    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    Dynamics dynamics() {
        return dynamics;
    }

    public String name() {
        return dynamics.model().name();
    }

    /** Its name, or failing that its file's. */
    String title() {
        List<Path> files = provenance.files();
        return !name().isEmpty()
                ? name()
                : files.isEmpty() ? "untitled" : String.valueOf(files.get(0).getFileName());
    }

    public List<String> states() {
        return dynamics.model().stateNames();
    }

    public List<String> actions() {
        return dynamics.model().actions();
    }

    /** If it starts from a distribution, these end with {@code init}, which is what is seen first. */
    public List<String> observations() {
        return dynamics.model().allObservations();
    }

    /** The names of its rewards in their order, with any that has a fault. A formula that names none means the first. */
    public List<String> rewards() {
        return dynamics.model().rewards();
    }

    /** The texts of its own formulas. */
    public List<String> formulas() {
        return dynamics.model().specifications();
    }

    /** Those of its {@link #formulas} that someone wrote. The query that stands for the discount of a {@code .pomdp} file is not one. */
    public List<String> statedFormulas() {
        return Criterion.statedFormulas(dynamics.model());
    }

    /** That of a {@code .pomdp} file, or of a model that was saved from one. */
    public Optional<BigFraction> discount() {
        return dynamics.model().discount();
    }

    /** For one of its {@link #formulas} that came from a properties file, that file and the line, as {@code file:line}. */
    public Optional<String> placeOf(String formula) {
        Optional<Property> property = provenance.property(formula);
        return property.map(own -> own.file().name() + ":" + own.placeOf(0).line());
    }

    /** What was guessed, normalised or dropped in reading it. */
    public List<String> warnings() {
        return provenance.warnings();
    }

    /** For a file in another tool's format, which format that was and how much was read. */
    public Optional<String> importSummary() {
        return provenance.imported();
    }

    /** The same model, with this as the first of its formulas. The formula is not read until it is asked. */
    public Model withFormula(String formula) {
        List<String> formulas = Stream.concat(Stream.of(formula), formulas().stream())
                .distinct()
                .toList();
        return new Model(Worker.call(() -> new Dynamics(dynamics.model().withSpecifications(formulas))), provenance);
    }

    /**
     * The same model with a constant set. Its expressions follow, and a model in the PRISM language is read again.
     *
     * @throws BadInputException if it has no such constant, or a row is then out of range
     */
    public Model withConstant(String name, String value) {
        Value parsed = ModelLoader.parseValue(name, value);
        provenance.properties().forEach(property -> ModelLoader.requireSettable(property.constants(), name, parsed));
        Set<String> known = dynamics.model().constants().keySet();
        if (!known.contains(name)) {
            throw new BadConstantException(name, value, "the model has no such constant" + Spelling.hint(name, known));
        }
        try {
            Map<String, Value> changed = Map.of(name, parsed);
            return new Model(
                    Worker.call(() -> new Dynamics(ModelInstantiator.of(dynamics.model(), changed))), provenance);
        } catch (IllegalArgumentException e) {
            throw new BadConstantException(name, value, String.valueOf(e.getMessage()));
        }
    }

    /**
     * A robot on a map, as the window paints one. It has the constants {@code slip} and {@code noise}, and the labels {@code hazard}
     * and {@code goal}.
     *
     * @param sensor {@code walls}, {@code hazard}, {@code position} or {@code none}
     * @param rows from the top: {@code .} for floor, {@code #} for wall, {@code H} for hazard, {@code G} for goal,
     *     {@code S} for start, {@code K} for a key, {@code D} for its door and {@code C} for a charger
     */
    public static Model ofMap(String sensor, String... rows) {
        return BadInputException.refusing(() -> {
            ModelSource.Grid grid = new ModelSource.Grid(List.of(rows), ModelSource.Sensor.named(sensor));
            return new Model(
                    Worker.call(() -> new Dynamics(GridWorld.on(grid, Pomdp.BLANK))), Provenance.made(List.of()));
        });
    }

    /**
     * The same map with a patrol, which pauses with the constant {@code pause}. It walks there and back, or round a path that ends where it begins.
     *
     * @param path an x and a y for each cell, counted from the bottom left
     * @throws BadInputException if the model is not a map as it was painted, the path does not fit, or there would be too many states
     */
    public Model withPatrol(int... path) {
        return repainted(features -> features.withPatrol(cells(path)));
    }

    /** The same map with a label on these cells. They are given, and refused, as in {@link #withPatrol}. */
    public Model withMapLabel(String name, int... cells) {
        return repainted(features -> features.withLabel(name, cells(cells)));
    }

    /** The same map with a battery that lasts so many moves. Only a map with a charger has one. */
    public Model withBattery(int moves) {
        return repainted(features -> features.withBattery(moves));
    }

    /**
     * The same map, where the robot observes more or less.
     *
     * @param feature {@code key}, {@code battery}, {@code patrol} or {@code labels}
     * @param sight {@code exact} or {@code none}, or for a battery or a patrol {@code rough}
     */
    public Model withSight(String feature, String sight) {
        return repainted(features -> features.withSight(feature, sight));
    }

    private static List<GridCell> cells(int... coordinates) {
        if (coordinates.length % 2 != 0) {
            throw new IllegalArgumentException("each cell needs an x and a y");
        }
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(index -> new GridCell(coordinates[2 * index], coordinates[2 * index + 1]))
                .toList();
    }

    private Model repainted(UnaryOperator<MapFeatures> change) {
        Pomdp model = dynamics.model();
        return BadInputException.refusing(() -> new Model(
                Worker.call(
                        () -> new Dynamics(GridWorld.on(GridWorld.mapOf(model).with(change), model))),
                provenance));
    }

    /**
     * Writes a map as a short program in the PRISM language, with a module for each thing that moves. {@link #save} would list every state.
     *
     * @throws BadInputException if the model is not a map as it was painted, or was read from that file
     */
    public void saveMapAsText(Path file) {
        if (formatOf(file) != ModelFormat.PRISM) {
            throw new BadInputException(file + ": error: its extension must be .prism, .nm or .pm");
        }
        refuseToOverwrite(file);
        Worker.write(file, BadInputException.refusing(() -> Worker.call(() -> GridWorld.text(dynamics.model()))));
    }

    /**
     * Reads a formula in PRISM's property syntax.
     *
     * @throws BadFormulaException with the place and the cause
     */
    public Specification specification(String formula) {
        return specification(formula, UnaryOperator.identity());
    }

    private Specification specification(String written, UnaryOperator<String> completion) {
        try {
            String text = Specification.locating(written, () -> Worker.call(() -> completion.apply(written)));
            Formula formula = Specification.locating(text, () -> Worker.call(() -> Formula.parse(text, dynamics)));
            return new Specification(this, formula, new Settings());
        } catch (BadFormulaException e) {
            throw provenance.property(written).map(e::in).orElse(e);
        }
    }

    /** The same, with this step bound on each plain operator that has none, and as the {@code within} of a nested one. */
    public Specification specification(String formula, int horizon) {
        if (horizon < 0) {
            throw new BadInputException("error: the horizon must be 0 or more");
        }
        return specification(formula, text -> FormulaText.bounded(text, horizon));
    }

    /** The first of its own formulas. */
    public Specification specification() {
        return specification(
                formulas().stream().findFirst().orElseThrow(() -> new BadInputException("the model has no formula")));
    }

    /**
     * Reads an automaton, a shield, or the supervisor that the window saved in a model's file.
     *
     * @throws BadInputException if it is damaged, or was made for another model
     */
    public Supervisor loadSupervisor(Path file) {
        return SavedSupervisor.read(file).fit(this);
    }

    /**
     * Writes the model in the format that the file's extension names: {@code .json}, {@code .pomdp}, {@code .prism},
     * {@code .nm}, {@code .pm} or {@code .drn}.
     *
     * @return what that format could not hold, or made different
     * @throws BadInputException if the model was read from that file, unless Belay's own JSON is only written again
     */
    public List<String> save(Path file) {
        ModelFormat format = formatOf(file);
        if (format != ModelFormat.JSON || !provenance.isOwnJson(file)) {
            refuseToOverwrite(file);
        }
        if (format == ModelFormat.JSON) {
            Worker.write(file, Worker.call(() -> ModelJson.write(dynamics.model(), provenance.supervisor())));
            return List.of();
        }
        ModelFormat.Written written = Worker.call(() -> format.write(dynamics.model(), Optional.empty()));
        Worker.write(file, written.text());
        List<String> notes = new ArrayList<>(written.notes());
        provenance
                .supervisor()
                .ifPresent(unused -> notes.add(0, "the supervisor that is saved with the model was left out"));
        return notes;
    }

    static ModelFormat formatOf(Path file) {
        return ModelFormat.byExtension(file.toString())
                .orElseThrow(() -> new BadInputException(
                        file + ": error: its extension must be .json, .pomdp, .prism, .nm, .pm or .drn"));
    }

    /**
     * Refuses a file that the model was read from. Every way of saving does so, and this can do it before a long synthesis.
     *
     * @throws BadInputException if it is such a file, under whatever name
     */
    public void refuseToOverwrite(Path file) {
        Provenance.refuseToOverwrite(file, provenance.files());
    }

    @Override
    public String toString() {
        return (name().isEmpty() ? "" : name() + ": ") + Prose.count(dynamics.stateCount(), "state") + ", "
                + Prose.count(actions().size(), "action") + ", "
                + Prose.count(dynamics.model().observations().size(), "observation");
    }
}
