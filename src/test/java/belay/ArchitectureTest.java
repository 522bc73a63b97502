package belay;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import belay.model.Dynamics;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.Map;

@AnalyzeClasses(packages = "belay", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    private static final String ENGINES = "model pctl automaton learn check synthesis";

    /** Each package at the top, and those that it may use. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("model", ""),
            Map.entry("automaton", ""),
            Map.entry("pctl", "model automaton"),
            Map.entry("learn", "model automaton"),
            Map.entry("check", "model pctl automaton"),
            Map.entry("synthesis", "model pctl automaton learn check"),
            Map.entry("analysis", ENGINES),
            Map.entry("diagram", "model automaton pctl"),
            Map.entry("io", ENGINES + " analysis diagram"),
            Map.entry("api", ENGINES + " analysis io"),
            Map.entry("cli", "api io model"),
            Map.entry("ui", ENGINES + " analysis diagram io"));

    /** A released class that Belay no longer needs is a view of what has replaced it, wherever that is. */
    private static final DescribedPredicate<JavaClass> VIEWS = DescribedPredicate.describe(
            "are deprecated",
            type -> type.getPackageName().startsWith("belay") && type.isAnnotatedWith(Deprecated.class));

    @ArchTest
    static final ArchRule NO_CYCLES = slices().matching("belay.(**)")
            .should()
            .beFreeOfCycles()
            .ignoreDependency(VIEWS, DescribedPredicate.alwaysTrue());

    @ArchTest
    static final ArchRule NOTHING_NEEDS_A_VIEW =
            noClasses().that(DescribedPredicate.not(VIEWS)).should().dependOnClassesThat(VIEWS);

    @ArchTest
    static final ArchRule LAYERS = layers();

    @ArchTest
    static final ArchRule ONLY_THE_WINDOW_USES_JAVAFX = noClasses()
            .that()
            .resideOutsideOfPackage("belay.ui..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("javafx..");

    /**
     * The window gets every result from analysis, and reads its records. A run, a shield and a closed loop are results too, which work out
     * their steps on demand.
     */
    @ArchTest
    static final ArchRule THE_WINDOW_KNOWS_NO_ENGINE = noClasses()
            .that()
            .resideInAPackage("belay.ui..")
            .should()
            .dependOnClassesThat(
                    DescribedPredicate.describe(
                            "are engines",
                            type -> isEngineCode(type)
                                    && !type.isRecord()
                                    && !type.isEnum()
                                    && !type.isInterface()
                                    && !type.getSimpleName()
                                            .matches(
                                                    "Run|Membership|Shield|ShieldDecision|ClosedLoop|Work|StoppedException|Posterior")));

    /** Many records have a factory that runs an engine. */
    @ArchTest
    static final ArchRule THE_WINDOW_STARTS_NO_ENGINE = noClasses()
            .that()
            .resideInAPackage("belay.ui..")
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "an engine is started",
                    access -> isEngineCode(access.getTargetOwner())
                            && !access.getTargetOwner().isEnum()
                            && !access.getTargetOwner().getSimpleName().matches("Work|Posterior")
                            && access.getTarget()
                                    .resolveMember()
                                    .filter(member -> member instanceof JavaMethod
                                            && member.getModifiers().contains(JavaModifier.STATIC))
                                    .isPresent()));

    /** Files, the library and the command line tell verdicts, and decide none. */
    @ArchTest
    static final ArchRule ONLY_ANALYSIS_ASKS_A_CHECKER = noClasses()
            .that()
            .resideInAnyPackage("belay.io..", "belay.api", "belay.cli")
            .should()
            .dependOnClassesThat(nameMatching("belay\\.check\\.(.*\\.)?(FormulaChecker|ExactChecker|Conjunction)"));

    /** A format may only say that it writes the rows as they were divided. */
    @ArchTest
    static final ArchRule ONLY_ANALYSIS_WEIGHS_ROUNDED_ROWS = noClasses()
            .that()
            .resideOutsideOfPackages("belay.analysis", "belay.io.formats")
            .should()
            .callMethod(Dynamics.class, "gaps");

    /** The command line may borrow only ways of writing, and what a stop before any work prints. */
    @ArchTest
    static final ArchRule THE_COMMAND_LINE_USES_THE_LIBRARY = noClasses()
            .that()
            .resideInAPackage("belay.cli")
            .should()
            .dependOnClassesThat(nameMatching(
                    "belay\\.(?!api\\.|cli\\.|.*\\.(JsonOutput|JsonObject|Spelling|ResultJson|SynthesisJson)$).*"));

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

    private static boolean isEngineCode(JavaClass type) {
        return type.getPackageName().matches("belay\\.(check|synthesis).*");
    }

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
        // Renaming a constant renames it in the model's formulas too.
        return layers.ignoreDependency(VIEWS, DescribedPredicate.alwaysTrue())
                .ignoreDependency(resideInAPackage("belay.model.parameter"), resideInAPackage("belay.pctl"));
    }
}
