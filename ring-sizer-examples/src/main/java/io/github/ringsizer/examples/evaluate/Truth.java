package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.examples.table.Table;
import io.github.ringsizer.examples.table.TableException;
import io.github.ringsizer.hand.Finger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One reading of one finger in one photo.
 *
 * @param millimetres a caliper's width, or a tape's girth divided by pi
 * @param group names the views that the photo belongs to, or is empty
 */
public record Truth(Path photo, Finger finger, Tool tool, double millimetres, String group) {
    static final List<Finger> FINGERS = List.of(Finger.INDEX, Finger.MIDDLE, Finger.RING, Finger.PINKY);

    /** What a reading was taken with, which decides its columns. */
    public enum Tool {
        CALIPER("width", "_mm", 1),
        TAPE("girth", "_girth_mm", Math.PI);

        final String quantity;
        private final String afterFinger;
        private final double perDiameter;

        Tool(String quantity, String afterFinger, double perDiameter) {
            this.quantity = quantity;
            this.afterFinger = afterFinger;
            this.perDiameter = perDiameter;
        }
    }

    /**
     * Reads a table with a {@code file} column and either {@code index_mm} and its like, or {@code finger} and
     * {@code width_mm}. Tape readings are in {@code index_girth_mm} and its like, or in {@code girth_mm}.
     *
     * @throws TableException if it has no widths, a bad one, or names a photo that is not in the folder
     */
    public static List<Truth> read(Path file, Path folder) throws IOException {
        Table table = Table.read(file, "file");
        Map<List<Object>, Truth> truths = new LinkedHashMap<>();
        for (Table.Row row : table.rows()) {
            for (Tool tool : Tool.values()) {
                for (Truth truth : inRow(table, row, tool, folder)) {
                    if (truths.put(List.of(truth.photo, truth.finger, tool), truth) != null) {
                        throw row.problem(row.text("file") + " already has a " + tool.quantity + " for the "
                                + name(truth.finger) + " finger; keep one");
                    }
                }
            }
        }
        if (truths.isEmpty()) {
            throw new TableException(
                    file
                            + " has no widths; give index_mm, middle_mm, ring_mm or pinky_mm, or finger and width_mm, or girths such as ring_girth_mm");
        }
        return List.copyOf(truths.values());
    }

    private static List<Truth> inRow(Table table, Table.Row row, Tool tool, Path folder) {
        String column = tool.quantity + "_mm";
        boolean namesFinger = table.has(column) && (tool == Tool.CALIPER || table.has("finger"));
        List<Truth> truths = new ArrayList<>();
        for (Finger finger : namesFinger ? List.of(finger(row)) : FINGERS) {
            row.millimetres(namesFinger ? column : name(finger) + tool.afterFinger, tool.perDiameter)
                    .ifPresent(reading -> truths.add(new Truth(
                            photo(row, folder), finger, tool, reading / tool.perDiameter, row.text("group"))));
        }
        return truths;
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
