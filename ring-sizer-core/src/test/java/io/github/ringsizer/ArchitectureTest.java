package io.github.ringsizer;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.result.Warning;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");
    private static final String IMAGES = "..photo ..observe.. ..overlay org.bytedeco.. java.awt..";

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.github.(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void observeKnowsNothingOfMillimetresAtTheFingerOrOfSizes() {
        forbid("..observe.. ..observation", "..solve.. ..solution ..judge ..verdict ..size ..overlay");
    }

    @Test
    void solveKnowsNothingOfImagesOrOfVerdicts() {
        forbid("..observation ..solve.. ..solution", IMAGES + " ..judge ..verdict ..size ..confidence");
    }

    @Test
    void noErrorComesFromAWarning() {
        noClasses()
                .that()
                .resideInAnyPackage("..observe..", "..observation", "..solve..", "..solution")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Warning.class)
                .check(LIBRARY);
    }

    @Test
    void theJudgeOnlyReadsErrorBudgets() {
        noClasses()
                .that()
                .resideInAPackage("..judge")
                .should()
                .callMethodWhere(target(owner(type(ErrorBudget.class))).and(target(nameMatching("of.*|plus|times"))))
                .check(LIBRARY);
    }

    @Test
    void judgeKnowsNothingOfImagesOrOfCameras() {
        forbid("..solution ..judge ..verdict", IMAGES + " ..solve.. ..camera");
    }

    @Test
    void whatTheStepsHandOnIsNeverFilledInLater() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("..observation", "..solution", "..verdict")
                .should()
                .beFinal()
                .check(LIBRARY);
    }

    @Test
    void onlyOnePackageSeesOnnxRuntime() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..observe.onnx")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..onnxruntime..")
                .check(LIBRARY);
    }

    @Test
    void onlyPicturesUseOpenCvsImageProcessing() {
        // Its filters would start a thread pool; drawing does not.
        noClasses()
                .that()
                .resideOutsideOfPackage("..overlay")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("opencv_imgproc")
                .check(LIBRARY);
    }

    @Test
    void sizesNeedNoPhoto() {
        forbid("..size", IMAGES);
    }

    @Test
    void nothingReachesTheNetwork() {
        forbid("io.github..", "java.net.. javax.net..");
    }

    private static void forbid(String packages, String others) {
        noClasses()
                .that()
                .resideInAnyPackage(packages.split(" "))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others.split(" "))
                .check(LIBRARY);
    }
}
