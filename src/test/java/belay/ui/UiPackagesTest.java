package belay.ui;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "belay.ui", importOptions = ImportOption.DoNotIncludeTests.class)
class UiPackagesTest {
    @ArchTest
    static final ArchRule NO_CYCLES_OF_PACKAGES =
            slices().matching("belay.(**)").should().beFreeOfCycles();

    /** Here a feature counts as one with its subpackages. */
    @ArchTest
    static final ArchRule NO_CYCLES_OF_FEATURES =
            slices().matching("belay.ui.(*)..").should().beFreeOfCycles();
}
