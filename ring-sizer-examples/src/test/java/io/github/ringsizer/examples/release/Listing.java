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

/** The four things that a release promises, each kept as sorted lines in the release's folder. */
enum Listing {
    API,
    CLI,
    JSON,
    ROUTES;

    SortedSet<String> today(Path scratch) throws Exception {
        return new TreeSet<>(
                switch (this) {
                    case API -> ApiListing.lines();
                    case CLI -> CliListing.lines();
                    case JSON -> JsonListing.lines(scratch);
                    case ROUTES -> RouteListing.lines();
                });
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
