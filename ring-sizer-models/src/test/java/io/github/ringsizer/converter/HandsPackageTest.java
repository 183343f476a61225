package io.github.ringsizer.converter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandsPackageTest {
    @TempDir
    Path folder;

    @Test
    void aMissingNpmSaysWhatToDoAndLeavesNothingBehind() {
        assertThatThrownBy(() ->
                        HandsPackage.fetch(folder, folder.resolve("no-npm").toString()))
                .hasMessageContainingAll("npm was not found", "Install Node.js", "-Dringsizer.handsTarball=");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anotherTarballIsRefused() throws IOException {
        Path tarball = Files.writeString(folder.resolve("hands.tgz"), "something else");
        assertThatThrownBy(() -> HandsPackage.open(tarball)).hasMessageContaining("has SHA-256");
    }

    @Test
    void aMissingTarballIsNamed() {
        assertThatThrownBy(() -> HandsPackage.open(folder.resolve("gone.tgz")))
                .hasMessageContaining("gone.tgz is not a file");
    }
}
