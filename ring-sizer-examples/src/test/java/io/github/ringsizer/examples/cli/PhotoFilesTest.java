package io.github.ringsizer.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotoFilesTest {
    @Test
    void aRawFileIsListedSoThatItIsReported(@TempDir Path folder) throws IOException {
        for (String name : List.of("a.DNG", "b.avif", "c.bmp", "d.txt")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(PhotoFiles.in(folder)).map(PhotoFiles::name).containsExactly("a.DNG", "b.avif", "c.bmp");
    }
}
