package io.github.ringsizer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.github.(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void onlyTheHandPackageSeesOnnxRuntime() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..hand")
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
        noClasses()
                .that()
                .resideInAPackage("..size")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..photo", "org.bytedeco..")
                .check(LIBRARY);
    }

    @Test
    void nothingReachesTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "javax.net..")
                .check(LIBRARY);
    }
}
