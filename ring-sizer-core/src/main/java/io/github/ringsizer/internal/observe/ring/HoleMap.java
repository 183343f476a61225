package io.github.ringsizer.internal.observe.ring;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.observe.onnx.ColourPlanes;
import io.github.ringsizer.internal.observe.onnx.OwnNetworks;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Where the hole network sees the holes of rings, in a square of the card's plane that is straightened. */
final class HoleMap {
    /** The network gives one cell for so many samples each way. */
    private static final int BLOCK = 4;

    /** A cell's middle on the plane, and the chance that it lies in a hole. */
    record Cell(Point place, double chance) {}

    private final List<Cell> cells = new ArrayList<>();
    private final double cellMm;

    /** Keeps the cells that are in the photo and have at least {@code minChance}. */
    HoleMap(Photo photo, Camera camera, Point centre, double mmPerSample, int side, double minChance) {
        Point middle = camera.project(centre);
        Point right = camera.project(centre.plus(new Point(mmPerSample, 0))).minus(middle);
        Point down = camera.project(centre.plus(new Point(0, mmPerSample))).minus(middle);
        Window window = new Window(middle.minus(right.plus(down).times((side - 1) / 2.0)), right, down, side, side);
        float[] logits = OwnNetworks.named("ring_holes")
                .run(ColourPlanes.standardised(photo.sample(window)), new long[] {1, 4, side, side})
                .get(0);
        double minLogit = Math.log(minChance / (1 - minChance));
        for (int row = 0, at = 0; row < side; row += BLOCK) {
            for (int column = 0; column < side; column += BLOCK, at++) {
                Point pixel = window.toPhoto(column + (BLOCK - 1) / 2.0, row + (BLOCK - 1) / 2.0);
                if (logits[at] >= minLogit && photo.contains(pixel)) {
                    cells.add(new Cell(camera.onPlane(pixel), 1 / (1 + Math.exp(-logits[at]))));
                }
            }
        }
        cellMm = BLOCK * mmPerSample;
    }

    /** The likeliest cells, each at least a distance from the likelier ones. */
    List<Cell> peaks(double apartMm) {
        List<Cell> peaks = new ArrayList<>();
        for (Cell cell : cells.stream()
                .sorted(Comparator.comparingDouble(each -> -each.chance))
                .toList()) {
            if (cell.place.isFinite()
                    && peaks.stream().allMatch(peak -> peak.place.distanceTo(cell.place) >= apartMm)) {
                peaks.add(cell);
            }
        }
        return peaks;
    }

    /** The mean chance over a circle. */
    double chanceIn(Circle circle) {
        return Math.min(
                1,
                within(circle).stream().mapToDouble(Cell::chance).sum()
                        * cellMm
                        * cellMm
                        / (Math.PI * circle.radius() * circle.radius()));
    }

    /** The disc that the hole within a circle fills, however faint it is. */
    Optional<Circle> holeIn(Circle reach) {
        List<Cell> inside = within(reach);
        double total = inside.stream().mapToDouble(Cell::chance).sum();
        double peak = inside.stream().mapToDouble(Cell::chance).max().orElse(1);
        return inside.stream()
                .map(cell -> cell.place.times(cell.chance / total))
                .reduce(Point::plus)
                .map(centre -> new Circle(centre, cellMm * Math.sqrt(total / peak / Math.PI)));
    }

    private List<Cell> within(Circle circle) {
        return cells.stream().filter(cell -> circle.contains(cell.place)).toList();
    }
}
