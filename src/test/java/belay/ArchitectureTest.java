package belay;

import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.Map;

@AnalyzeClasses(packages = "belay", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    private static final String BELOW_CHECK = "model automaton pctl belief solver";
    private static final String ENGINE = BELOW_CHECK
            + " learn expression check pointbased winning unbounded pareto execution shield annealing rules parameter language";

    /** Each package, and the packages that it may use. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("model", ""),
            Map.entry("automaton", ""),
            Map.entry("learn", "automaton"),
            Map.entry("language", "model automaton"),
            Map.entry("exercise", ENGINE + " synthesis"),
            Map.entry("expression", "model"),
            Map.entry("pctl", "model expression"),
            Map.entry("parameter", "model expression pctl"),
            Map.entry("sweep", ENGINE + " synthesis"),
            Map.entry("belief", "model pctl"),
            Map.entry("solver", "model automaton pctl belief"),
            Map.entry("permissive", BELOW_CHECK),
            Map.entry("pomcp", "model automaton pctl"),
            Map.entry("check", BELOW_CHECK + " permissive pomcp"),
            Map.entry("pointbased", "model pctl check"),
            Map.entry("winning", "model automaton pctl check"),
            Map.entry("unbounded", "model automaton pctl belief check"),
            Map.entry("pareto", "model automaton pctl check"),
            Map.entry("execution", "model automaton pctl check"),
            Map.entry("shield", "model automaton pctl check pointbased pareto execution"),
            Map.entry("annealing", "model automaton pctl check pointbased"),
            Map.entry("rules", "model automaton pctl check execution shield"),
            Map.entry("synthesis", ENGINE),
            Map.entry("diagram", "model parameter automaton"),
            Map.entry("io", ENGINE + " synthesis sweep exercise diagram"),
            Map.entry("api", ENGINE + " synthesis sweep exercise io"),
            Map.entry("cli", "api io model"),
            Map.entry("ui", ENGINE + " synthesis sweep exercise diagram io"));

    @ArchTest
    static final ArchRule NO_CYCLES = slices().matching("belay.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule LAYERS = layers();

    @ArchTest
    static final ArchRule ONLY_THE_WINDOW_USES_JAVAFX = noClasses()
            .that()
            .resideOutsideOfPackage("belay.ui..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("javafx..");

    /** The command line may borrow only ways of writing, and what a stop before any work prints. */
    @ArchTest
    static final ArchRule THE_COMMAND_LINE_USES_THE_LIBRARY = noClasses()
            .that()
            .resideInAPackage("belay.cli")
            .should()
            .dependOnClassesThat(
                    nameMatching("belay\\.(?!api\\.|cli\\.|.*\\.(JsonOutput|Spelling|ResultJson|SynthesisJson)$).*"));

    @ArchTest
    static final ArchRule THE_LIBRARY_SHOWS_NO_OTHER_PACKAGE = noCodeUnits()
            .that()
            .arePublic()
            .and()
            .areDeclaredInClassesThat()
            .resideInAPackage("belay.api")
            .and()
            .areDeclaredInClassesThat()
            .arePublic()
            .should(ArchCondition.from(DescribedPredicate.<JavaCodeUnit>describe(
                    "name a class of another package of Belay",
                    unit -> unit.getAllInvolvedRawTypes().stream()
                            .anyMatch(type -> type.getName().matches("belay\\.(?!api\\.).*")))));

    private static ArchRule layers() {
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : MAY_USE.keySet()) {
            layers = layers.layer(name).definedBy("belay." + name + "..");
        }
        for (Map.Entry<String, String> rule : MAY_USE.entrySet()) {
            layers = rule.getValue().isEmpty()
                    ? layers.whereLayer(rule.getKey()).mayNotAccessAnyLayer()
                    : layers.whereLayer(rule.getKey())
                            .mayOnlyAccessLayers(rule.getValue().split(" "));
        }
        return layers;
    }
}
