package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Finds the patches of a whole photo that the card network takes for cards, and puts a rough quadrilateral on each. */
public final class Blobs {
    /** Low, since a close-up checks every blob. */
    private static final double MIN_CHANCE = 0.3;

    /** Half of the smallest card that the network was trained on. */
    private static final int MIN_CELLS = 6;

    /** A blob's farthest cells lie inside its round corners, by about this many cells. */
    private static final double CORNER_CELLS = 0.6;

    private static final Point UP = new Point(0, -1);

    /** A rough outline, with the mean chance of a card within it. */
    public record Blob(Quad outline, double chance) {
        /** A card of the same place and area, seen from above. */
        public Quad cardTurnedBy(double radians) {
            CardShape shape = outline.shape();
            Point along = new Point(Math.cos(radians), Math.sin(radians)).times(outline.meanPixelsPerMm() / 2);
            Point first =
                    along.times(shape.lengthMm()).plus(along.turnedClockwise().times(shape.widthMm()));
            Point second =
                    along.times(-shape.lengthMm()).plus(along.turnedClockwise().times(shape.widthMm()));
            return new Quad(
                    shape,
                    Stream.of(first, second, first.times(-1), second.times(-1))
                            .map(Line.centroid(outline.corners())::plus)
                            .toList());
        }
    }

    private Blobs() {}

    /** Loads the network, so that the first photo does not wait for it. */
    public static void prepare() {
        CardMaps.network();
    }

    /** The likeliest first, in a copy of the photo with {@code samples} along its long side. */
    public static List<Blob> in(Photo photo, CardShape shape, int samples) {
        double step = (double) Math.max(photo.width(), photo.height()) / samples;
        IntUnaryOperator side =
                pixels -> CardMaps.SIDE_UNIT * (int) Math.ceil(pixels / step / CardMaps.SIDE_UNIT - 1e-9);
        Point centre = new Point((photo.width() - 1) / 2.0, (photo.height() - 1) / 2.0);
        // The network is surest of a large card in a window of the shape that it was trained on, with the card lying
        // along it.
        CardMaps maps = new CardMaps(
                photo,
                samples <= CloseUp.COLUMNS
                        ? Window.around(
                                centre,
                                photo.width() >= photo.height() ? UP : UP.turnedClockwise(),
                                step,
                                CloseUp.COLUMNS,
                                Math.max(CloseUp.ROWS, side.applyAsInt(Math.min(photo.width(), photo.height()))))
                        : Window.around(
                                centre, UP, step, side.applyAsInt(photo.width()), side.applyAsInt(photo.height())));
        boolean[][] taken = new boolean[maps.cells.rows()][maps.cells.columns()];
        List<List<Point>> blobs = new ArrayList<>();
        for (int row = 0; row < taken.length; row++) {
            for (int column = 0; column < taken[row].length; column++) {
                if (!taken[row][column] && maps.card(column, row) >= MIN_CHANCE) {
                    blobs.add(flood(maps, column, row, taken));
                }
            }
        }
        return blobs.stream()
                .filter(blob -> blob.size() >= MIN_CELLS)
                .map(blob -> new Blob(
                        around(blob, shape, CORNER_CELLS * maps.cells.rowStep().length()),
                        blob.stream().mapToDouble(maps::cardAt).average().orElseThrow()))
                .sorted(Comparator.comparingDouble(blob -> -blob.chance()))
                .toList();
    }

    private static List<Point> flood(CardMaps maps, int column, int row, boolean[][] taken) {
        List<Point> blob = new ArrayList<>();
        Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {column, row}));
        while (!open.isEmpty()) {
            int x = open.peek()[0];
            int y = open.remove()[1];
            if (maps.card(x, y) >= MIN_CHANCE && !taken[y][x]) {
                taken[y][x] = true;
                blob.add(maps.cells.toPhoto(x, y));
                Collections.addAll(
                        open, new int[] {x - 1, y}, new int[] {x + 1, y}, new int[] {x, y - 1}, new int[] {x, y + 1});
            }
        }
        return blob;
    }

    /** Nearly the largest quadrilateral within the points: each diagonal in turn joins those farthest from the other. */
    public static Quad around(List<Point> blob, CardShape shape, double marginPx) {
        Point centre = Line.centroid(blob);
        Point[] corners = {Collections.max(blob, Comparator.comparingDouble(centre::distanceTo)), centre, centre, centre
        };
        for (int turn = 0; turn < 4; turn++) {
            Line diagonal = Line.through(corners[turn], corners[(turn + 2) % 4]);
            corners[(turn + 1) % 4] = Collections.min(blob, Comparator.comparingDouble(diagonal::across));
            corners[(turn + 3) % 4] = Collections.max(blob, Comparator.comparingDouble(diagonal::across));
        }
        return new Quad(
                shape,
                Stream.of(corners)
                        .map(corner -> corner.plus(corner.minus(centre).unit().times(marginPx)))
                        .toList());
    }
}
