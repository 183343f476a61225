package io.github.ringsizer.examples.release;

import io.github.ringsizer.examples.cli.CliListing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** The things that a release promises, each kept as sorted lines in the release's folder. */
enum Listing {
    API,
    CLI,
    JSON,
    ROUTES,
    ELEMENT;

    SortedSet<String> today(Path scratch) throws Exception {
        return new TreeSet<>(
                switch (this) {
                    case API -> ApiListing.lines();
                    case CLI -> CliListing.lines();
                    case JSON -> JsonListing.lines(scratch);
                    case ROUTES -> RouteListing.lines();
                    case ELEMENT -> ElementListing.lines();
                });
    }

    /** The element came with 0.2.0. */
    boolean isPartOf(Path release) {
        return this != ELEMENT || !release.endsWith("0.1.0");
    }

    List<String> read(Path release) throws IOException {
        return Files.readAllLines(file(release));
    }

    /** Never overwrites, since that would hide a loss. */
    void write(Path release, Path scratch) throws Exception {
        Files.createDirectories(release);
        Files.writeString(file(release), String.join("\n", today(scratch)) + "\n", StandardOpenOption.CREATE_NEW);
    }

    private Path file(Path release) {
        return release.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
    }
}
