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
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes scenes and their {@code truth.tsv} to a folder. A cell about a missing hand or card holds a dash. */
public final class SceneSet {
    private static final String USAGE = "Usage: SceneSet FOLDER KIND COUNT [FIRST_SEED]\n"
            + "KIND: ordinary, bony, fleshy, square, arched, card-on-hand, card-held, card-corner-under-thumb,\n"
            + "hard or one hard case, uploads or one saved form,\n"
            + "or three photos a seed: views, views-square, views-distorted, views-bowed, views-trembling,\n"
            + "views-video, views-moved, views-lens-change,\n" + "or five: sweep";

    private SceneSet() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 3 || args.length > 4) {
            throw new IllegalArgumentException(USAGE);
        }
        Path folder = Files.createDirectories(Path.of(args[0]));
        int count = Integer.parseInt(args[2]);
        long seed = args.length > 3 ? Long.parseLong(args[3]) : 1000;
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, LongFunction<List<SavedPhoto>>> kind :
                sets(args[1]).entrySet()) {
            for (int i = 0; i < count; i++, seed++) {
                List<SavedPhoto> photos = kind.getValue().apply(seed);
                for (int view = 0; view < photos.size(); view++) {
                    SavedPhoto photo = photos.get(view);
                    String letter = photos.size() > 1 ? "-" + (char) ('a' + view) : "";
                    String file = kind.getKey() + "-" + seed + letter + ".jpg";
                    Files.write(folder.resolve(file), photo.jpeg());
                    Map<String, String> row = truth(file, photo);
                    if (lines.isEmpty()) {
                        lines.add(String.join("\t", row.keySet()));
                    }
                    lines.add(String.join("\t", row.values()));
                }
            }
        }
        Files.write(folder.resolve("truth.tsv"), lines);
    }

    private static Map<String, LongFunction<List<SavedPhoto>>> sets(String name) {
        Map<String, LongFunction<List<SavedPhoto>>> sets = new LinkedHashMap<>();
        for (ViewsKind kind : ViewsKind.values()) {
            if (name.equals(kind.label())) {
                return Map.of(
                        name,
                        seed -> kind.of(seed).render().stream()
                                .map(SavedPhoto::untouched)
                                .toList());
            }
        }
        kinds(name).forEach((label, kind) -> sets.put(label, seed -> List.of(kind.apply(seed))));
        return sets;
    }

    private static Map<String, LongFunction<SavedPhoto>> kinds(String name) {
        Map<String, LongFunction<SavedPhoto>> listed = new LinkedHashMap<>();
        for (HardCase hardCase : HardCase.values()) {
            if (name.equals("hard") || name.equals(hardCase.label())) {
                listed.put(hardCase.label(), plain(hardCase::apply));
            }
        }
        for (Saved form : Saved.values()) {
            if (name.equals("uploads") || name.equals(form.label())) {
                listed.put(form.label(), seed -> form.of(Scene.seeded(seed)));
            }
        }
        return switch (name) {
            case "ordinary" -> Map.of("scene", plain(UnaryOperator.identity()));
            case "bony" -> Map.of(name, plain(Scene::bony));
            case "fleshy" -> Map.of(name, plain(Scene::fleshy));
            case "square" ->
                Map.of(
                        name,
                        plain(scene -> scene.squareFingers().lean(scene.draws().around("set lean", 0, 22))));
            case "arched" ->
                Map.of(name, plain(scene -> scene.arched(scene.draws().between("set arch", 0, 16))));
            case "card-on-hand" -> Map.of(name, plain(Scene::cardOnHand));
            case "card-held" -> Map.of(name, plain(Scene::cardHeld));
            case "card-corner-under-thumb" -> Map.of(name, plain(Scene::cardCornerUnderThumb));
            default -> {
                if (listed.isEmpty()) {
                    throw new IllegalArgumentException(USAGE);
                }
                yield listed;
            }
        };
    }

    private static LongFunction<SavedPhoto> plain(UnaryOperator<Scene> change) {
        return seed -> SavedPhoto.untouched(change.apply(Scene.seeded(seed)).render());
    }

    private static Map<String, String> truth(String file, SavedPhoto photo) {
        RenderedScene scene = photo.scene();
        Map<String, String> row = new LinkedHashMap<>();
        row.put("file", file);
        putFingers(row, "_mm", scene, finger -> format("%.3f", scene.widthMm(finger)));
        row.put("table", scene.table().name().toLowerCase(Locale.ROOT));
        row.put("skin_1_to_6", String.valueOf(scene.skinTone()));
        row.put("tilt_deg", format("%.1f", scene.tiltDegrees()));
        row.put("distance_mm", format("%.0f", scene.distanceMm()));
        row.put("focal_35mm", String.valueOf(scene.focalLength35mm()));
        row.put("exif", String.valueOf(photo.hasExif()));
        row.put("card_corners_px", scene.hasCard() ? points(photo, scene.cardCorners()) : "-");
        putFingers(row, "_knuckle_mm", scene, finger -> format("%.3f", scene.knuckleMm(finger)));
        putFingers(row, "_zone_px", scene, finger -> points(photo, List.of(scene.zoneCentre(finger))));
        putFingers(row, "_axis_height_mm", scene, finger -> format("%.2f", scene.axisHeightMm(finger)));
        row.put("landmarks_px", scene.hasHand() ? points(photo, scene.hand().landmarks()) : "-");
        row.put("lean_deg", format("%.1f", scene.leanDegrees()));
        row.put("arch_mm", scene.hasHand() ? format("%.1f", scene.archMm()) : "-");
        row.put("card_height_mm", scene.hasCard() ? format("%.2f", scene.cardHeightMm()) : "-");
        putFingers(row, "_depth_mm", scene, finger -> format("%.3f", scene.depthMm(finger)));
        putFingers(row, "_girth_mm", scene, finger -> format("%.2f", scene.girthMm(finger)));
        putFingers(row, "_knuckle_girth_mm", scene, finger -> format("%.2f", scene.knuckleGirthMm(finger)));
        putFingers(row, "_meets_neighbour", scene, finger -> String.valueOf(scene.zoneMeetsNeighbour(finger)));
        return row;
    }

    private static void putFingers(
            Map<String, String> row, String suffix, RenderedScene scene, Function<Finger, String> cell) {
        for (Finger finger : Anatomy.FINGERS) {
            row.put(finger.name().toLowerCase(Locale.ROOT) + suffix, scene.hasHand() ? cell.apply(finger) : "-");
        }
    }

    private static String points(SavedPhoto photo, List<Point> points) {
        return points.stream()
                .map(photo::locate)
                .map(p -> format("%.2f,%.2f", p.x(), p.y()))
                .collect(Collectors.joining(" "));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
