package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.photo.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the palm network's raw outputs into palms. */
final class PalmDecoder {
    static final int INPUT_SIDE = 192;

    /** Below MediaPipe's 0.5, since the landmark network checks every palm anyway. */
    private static final double MIN_SCORE = 0.3;

    /** The IoU threshold of the weighted non-maximum suppression. */
    private static final double SAME_PALM_OVERLAP = 0.3;

    private static final int VALUES_PER_ANCHOR = 18;
    private static final int WRIST = 4;
    private static final int MIDDLE_KNUCKLE = 8;
    private static final List<Point> ANCHORS =
            Stream.concat(grid(24, 2), grid(12, 6)).toList();

    private PalmDecoder() {}

    /** The palms in {@code window}, best first. */
    static List<Palm> decode(float[] boxes, float[] logits, Window window) {
        List<Palm> found = new ArrayList<>();
        for (int i = 0; i < logits.length; i++) {
            double score = 1 / (1 + Math.exp(-logits[i]));
            int at = i * VALUES_PER_ANCHOR;
            double size =
                    Math.max(boxes[at + 2], boxes[at + 3]) * window.columnStep().length();
            if (score >= MIN_SCORE && size > 0) {
                Point up = point(boxes, i, MIDDLE_KNUCKLE, window).minus(point(boxes, i, WRIST, window));
                found.add(new Palm(point(boxes, i, 0, window), size, up, score));
            }
        }
        found.sort(Comparator.comparingDouble(Palm::score).reversed());
        List<Palm> palms = new ArrayList<>();
        while (!found.isEmpty()) {
            Palm best = found.get(0);
            List<Palm> same = found.stream()
                    .filter(p -> best.overlap(p) > SAME_PALM_OVERLAP)
                    .toList();
            found.removeAll(same);
            palms.add(Palm.merge(same));
        }
        return palms;
    }

    private static Point point(float[] boxes, int anchor, int value, Window window) {
        int at = anchor * VALUES_PER_ANCHOR + value;
        return window.toPhoto(
                ANCHORS.get(anchor).x() + boxes[at], ANCHORS.get(anchor).y() + boxes[at + 1]);
    }

    private static Stream<Point> grid(int cells, int anchorsPerCell) {
        double cellSide = (double) INPUT_SIDE / cells;
        return IntStream.range(0, cells * cells * anchorsPerCell).mapToObj(i -> {
            int column = i / anchorsPerCell % cells;
            int row = i / anchorsPerCell / cells;
            return new Point((column + 0.5) * cellSide - 0.5, (row + 0.5) * cellSide - 0.5);
        });
    }
}
