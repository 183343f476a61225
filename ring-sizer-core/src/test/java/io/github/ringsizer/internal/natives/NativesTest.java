package io.github.ringsizer.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativesTest {
    @Test
    void muslIsRefusedBeforeItCanCrashTheJvm(@TempDir Path folder) throws IOException {
        Path maps = Files.writeString(
                folder.resolve("maps"), "7f00-7f14 r--p 00000000 00:2b 12 /lib/ld-musl-x86_64.so.1\n");

        assertThatThrownBy(() -> Natives.requireGlibc(maps)).hasMessageContainingAll("musl", "Debian");
    }

    @Test
    void theGlibcThatIsFoundIsTheOneThatIsMapped(@TempDir Path folder) throws IOException {
        Path library = Files.writeString(folder.resolve("libc-2.31.so"), "GNU C Library stable release version 2.31.");
        Path maps = Files.writeString(
                folder.resolve("maps"), "7f00 r--p 00:2b 11 /lib/libcrypt.so\n7f14 r--p 00:2b 12 " + library + "\n");

        assertThat(Natives.glibcFound(maps)).isEqualTo("glibc 2.31");
    }

    @ParameterizedTest
    @CsvSource({
        "linux-ppc64le, no jniopencv_core, 'only for [linux-arm64'",
        "linux-arm64, no jniopencv_core in java.library.path, -Djavacpp.platform=linux-arm64",
        "linux-x86_64, failed to map segment from shared object, noexec",
        "linux-x86_64, version GLIBC_2.34 not found, ring-sizer-linux-x86_64-old-glibc",
        "linux-x86_64, version GLIBCXX_3.4.30 not found, glibc 2.35 and GLIBCXX_3.4.30",
        "linux-x86_64, .lock (Read-only file system), lacks them and cannot be written"
    })
    void aFailureSaysWhatToSet(String platform, String cause, String advice) {
        LinkageError error = new LinkageError("could not load", new UnsatisfiedLinkError(cause));

        assertThat(Natives.explain("opencv", platform, error)).contains(platform, advice);
    }
}
