package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.examples.table.Table;
import io.github.ringsizer.examples.table.TableException;
import io.github.ringsizer.hand.Finger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** One finger's true width in one photo; {@code group} names the views that it belongs to, or is empty. */
public record Truth(Path photo, Finger finger, double millimetres, String group) {
    private static final List<Finger> FINGERS = List.of(Finger.INDEX, Finger.MIDDLE, Finger.RING, Finger.PINKY);

    /**
     * Reads a table with a {@code file} column and either {@code index_mm} and its like, or {@code finger} and
     * {@code width_mm}.
     *
     * @throws TableException if it has no widths, a bad one, or names a photo that is not in the folder
     */
    public static List<Truth> read(Path file, Path folder) throws IOException {
        Table table = Table.read(file, "file");
        Map<List<Object>, Truth> truths = new LinkedHashMap<>();
        for (Table.Row row : table.rows()) {
            for (Finger finger : table.has("width_mm") ? List.of(finger(row)) : FINGERS) {
                OptionalDouble width = row.millimetres(table.has("width_mm") ? "width_mm" : name(finger) + "_mm");
                if (width.isPresent()) {
                    Truth truth = new Truth(photo(row, folder), finger, width.getAsDouble(), row.text("group"));
                    if (truths.put(List.of(truth.photo, finger), truth) != null) {
                        throw row.problem(row.text("file") + " already has a width for the " + name(finger)
                                + " finger; keep one");
                    }
                }
            }
        }
        if (truths.isEmpty()) {
            throw new TableException(
                    file + " has no widths; give index_mm, middle_mm, ring_mm or pinky_mm, or finger and width_mm");
        }
        return List.copyOf(truths.values());
    }

    static String name(Finger finger) {
        return finger.name().toLowerCase(Locale.ROOT);
    }

    private static Finger finger(Table.Row row) {
        return FINGERS.stream()
                .filter(finger -> name(finger).equalsIgnoreCase(row.text("finger")))
                .findAny()
                .orElseThrow(() ->
                        row.problem("finger is \"" + row.text("finger") + "\"; write index, middle, ring or pinky"));
    }

    private static Path photo(Table.Row row, Path folder) {
        try {
            Path photo = folder.resolve(row.text("file"));
            if (Files.isRegularFile(photo)) {
                return photo;
            }
        } catch (InvalidPathException e) {
            throw row.problem(
                    "\"" + row.text("file") + "\" is no file name here; if it is not ASCII, set LANG=C.UTF-8");
        }
        throw row.problem("there is no photo \"" + row.text("file") + "\" in " + folder);
    }
}
