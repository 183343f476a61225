package io.github.ringsizer.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    @Test
    void theExamplesNeedNothingInternal() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.github.ringsizer.internal..")
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}
