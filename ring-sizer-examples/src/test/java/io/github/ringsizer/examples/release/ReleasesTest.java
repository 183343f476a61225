package io.github.ringsizer.examples.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program written against a release must work with every later one; see docs/releasing.md. */
class ReleasesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @EnumSource
    void nothingReleasedIsLost(Listing listing) throws Exception {
        Set<String> today = listing.today(scratch);

        for (Path release : releases().stream().filter(listing::isPartOf).toList()) {
            List<String> released = listing.read(release);
            assertThat(released).isNotEmpty();
            assertThat(released.stream().filter(line -> !line.contains(ApiListing.DEMANDS) && !today.contains(line)))
                    .as("Lost from the %s of %s", listing, release.getFileName())
                    .isEmpty();
        }
    }

    @Test
    void noReleasedTypeGainsAnAbstractMethod() throws Exception {
        List<String> demands = ApiListing.lines().stream()
                .filter(line -> line.contains(ApiListing.DEMANDS))
                .toList();

        for (Path release : releases()) {
            List<String> released = Listing.API.read(release);
            assertThat(demands.stream()
                            .filter(line -> released.contains(line.substring(0, line.indexOf(' ')) + " is not final"))
                            .filter(line -> !released.contains(line)))
                    .as("Abstract methods that a plug-in for %s lacks", release.getFileName())
                    .isEmpty();
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "ringsizer.freeze", matches = ".+")
    void freeze() throws Exception {
        for (Listing listing : Listing.values()) {
            listing.write(RELEASED.resolve(System.getProperty("ringsizer.freeze")), scratch);
        }
    }

    private static List<Path> releases() throws IOException {
        try (Stream<Path> entries = Files.list(RELEASED)) {
            List<Path> releases = entries.filter(Files::isDirectory).sorted().toList();
            assertThat(releases).isNotEmpty();
            return releases;
        }
    }
}
