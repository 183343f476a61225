package io.github.ringsizer.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The test data kept outside the project. Tests on it are skipped if no folder is named, and fail if it is missing. */
public final class Shared {
    private Shared() {}

    public static Path file(String relative) {
        String folder = System.getProperty("ringsizer.shared", "");
        assumeFalse(folder.isBlank(), "ringsizer.shared is not set");
        Path file = Path.of(folder, relative);
        assertThat(file).exists();
        return file;
    }

    public static Path photo(String name) {
        return file("photos/" + name);
    }

    /** The rows of a tab-separated table, each by column name. */
    public static List<Map<String, String>> table(String relative) {
        try {
            List<String> lines = Files.readAllLines(file(relative));
            String[] header = lines.get(0).split("\t");
            List<Map<String, String>> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split("\t", -1);
                rows.add(IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> cells[i])));
            }
            assertThat(rows).isNotEmpty();
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Parses "x,y x,y ...". */
    public static List<Point> points(String cell) {
        return Arrays.stream(cell.split(" "))
                .map(pair -> pair.split(","))
                .map(xy -> new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                .toList();
    }

    /** The true widths in a row of a truth table; NaN for a finger that the hand lacks. */
    public static ToDoubleFunction<Finger> widths(Map<String, String> row) {
        return finger -> Double.parseDouble(
                row.get(finger.name().toLowerCase(Locale.ROOT) + "_mm").replaceFirst("^$", "NaN"));
    }

    /** Each hand's three views in a folder, with its row of the truth table. */
    public static void forEachHand(String folder, BiConsumer<List<PhotoSource>, Map<String, String>> check) {
        List<Map<String, String>> hands = table(folder + "/truth.tsv").stream()
                .filter(row -> row.get("file").endsWith("-a.jpg"))
                .toList();
        assertThat(hands).isNotEmpty();
        hands.forEach(row -> check.accept(
                table(folder + "/truth.tsv").stream()
                        .map(view -> view.get("file"))
                        .filter(name -> name.startsWith(row.get("file").replace("a.jpg", "")))
                        .map(name -> PhotoSource.of(file(folder + "/" + name)))
                        .toList(),
                row));
    }
}
