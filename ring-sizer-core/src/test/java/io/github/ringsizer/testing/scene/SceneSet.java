package io.github.ringsizer.testing.scene;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes scenes and their {@code truth.tsv} to a folder. A cell about a missing hand or card holds a dash. */
public final class SceneSet {
    private static final String USAGE = "Usage: SceneSet FOLDER ordinary|bony|fleshy|hard|CASE COUNT [FIRST_SEED]";

    private SceneSet() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 3 || args.length > 4) {
            throw new IllegalArgumentException(USAGE);
        }
        Path folder = Files.createDirectories(Path.of(args[0]));
        int count = Integer.parseInt(args[2]);
        long seed = args.length > 3 ? Long.parseLong(args[3]) : 1000;
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, UnaryOperator<Scene>> kind : kinds(args[1]).entrySet()) {
            for (int i = 0; i < count; i++, seed++) {
                RenderedScene scene = kind.getValue().apply(Scene.seeded(seed)).render();
                String file = kind.getKey() + "-" + seed + ".jpg";
                Files.write(folder.resolve(file), scene.jpeg());
                Map<String, String> row = truth(file, scene);
                if (lines.isEmpty()) {
                    lines.add(String.join("\t", row.keySet()));
                }
                lines.add(String.join("\t", row.values()));
            }
        }
        Files.write(folder.resolve("truth.tsv"), lines);
    }

    private static Map<String, UnaryOperator<Scene>> kinds(String name) {
        Map<String, UnaryOperator<Scene>> hard = new LinkedHashMap<>();
        for (HardCase hardCase : HardCase.values()) {
            if (name.equals("hard") || name.equals(hardCase.label())) {
                hard.put(hardCase.label(), hardCase::apply);
            }
        }
        return switch (name) {
            case "ordinary" -> Map.of("scene", UnaryOperator.identity());
            case "bony" -> Map.of(name, Scene::bony);
            case "fleshy" -> Map.of(name, Scene::fleshy);
            default -> {
                if (hard.isEmpty()) {
                    throw new IllegalArgumentException(USAGE);
                }
                yield hard;
            }
        };
    }

    private static Map<String, String> truth(String file, RenderedScene scene) {
        Map<String, String> row = new LinkedHashMap<>();
        row.put("file", file);
        putFingers(row, "_mm", scene, finger -> format("%.3f", scene.widthMm(finger)));
        row.put("table", scene.table().name().toLowerCase(Locale.ROOT));
        row.put("skin_1_to_6", String.valueOf(scene.skinTone()));
        row.put("tilt_deg", format("%.1f", scene.tiltDegrees()));
        row.put("distance_mm", format("%.0f", scene.distanceMm()));
        row.put("focal_35mm", String.valueOf(scene.focalLength35mm()));
        row.put("exif", String.valueOf(scene.hasExif()));
        row.put("card_corners_px", scene.hasCard() ? points(scene.cardCorners()) : "-");
        putFingers(row, "_knuckle_mm", scene, finger -> format("%.3f", scene.knuckleMm(finger)));
        putFingers(row, "_zone_px", scene, finger -> points(List.of(scene.zoneCentre(finger))));
        putFingers(row, "_axis_height_mm", scene, finger -> format("%.2f", scene.axisHeightMm(finger)));
        row.put("landmarks_px", scene.hasHand() ? points(scene.hand().landmarks()) : "-");
        return row;
    }

    private static void putFingers(
            Map<String, String> row, String suffix, RenderedScene scene, Function<Finger, String> cell) {
        for (Finger finger : Anatomy.FINGERS) {
            row.put(finger.name().toLowerCase(Locale.ROOT) + suffix, scene.hasHand() ? cell.apply(finger) : "-");
        }
    }

    private static String points(List<Point> points) {
        return points.stream().map(p -> format("%.2f,%.2f", p.x(), p.y())).collect(Collectors.joining(" "));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
