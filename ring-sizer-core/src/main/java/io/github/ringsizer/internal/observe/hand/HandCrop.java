package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.photo.Window;
import java.util.List;
import java.util.stream.IntStream;

/** The square that the landmark network looks at, with the fingers pointing up. Its sizes are MediaPipe's. */
final class HandCrop {
    private static final int INPUT_SIDE = 224;
    private static final double SIDE_PER_PALM = 2.6;
    private static final double SHIFT_PER_PALM = 0.5;
    private static final double SIDE_PER_BOX = 2.0;
    private static final double SHIFT_PER_BOX = 0.1;

    /** The landmarks that barely move when fingers curl. */
    private static final List<Integer> STEADY_LANDMARKS = List.of(0, 1, 2, 3, 5, 6, 9, 10, 13, 14, 17, 18);

    private HandCrop() {}

    static Window around(Palm palm) {
        Point centre = palm.centre().plus(palm.up().unit().times(SHIFT_PER_PALM * palm.size()));
        return square(centre, palm.up(), SIDE_PER_PALM * palm.size());
    }

    static Window around(Landmarks hand) {
        List<Point> landmarks = hand.points();
        Point knuckles = landmarks.get(5).toward(landmarks.get(13), 0.5).toward(landmarks.get(9), 0.5);
        Line axis = Line.through(landmarks.get(0), knuckles);
        var along = STEADY_LANDMARKS.stream()
                .map(landmarks::get)
                .mapToDouble(axis::along)
                .summaryStatistics();
        var across = STEADY_LANDMARKS.stream()
                .map(landmarks::get)
                .mapToDouble(axis::across)
                .summaryStatistics();
        double height = along.getMax() - along.getMin();
        Point centre = axis.at((along.getMin() + along.getMax()) / 2 + SHIFT_PER_BOX * height)
                .plus(axis.direction().turnedClockwise().times((across.getMin() + across.getMax()) / 2));
        return square(centre, axis.direction(), SIDE_PER_BOX * Math.max(height, across.getMax() - across.getMin()));
    }

    static boolean shows(Window crop, Point point) {
        Point sample = crop.fromPhoto(point);
        return Math.min(sample.x(), sample.y()) >= 0 && Math.max(sample.x(), sample.y()) < INPUT_SIDE;
    }

    /** The network's (x, y, z) triples as points in the photo. */
    static List<Point> landmarks(float[] triples, Window crop) {
        return IntStream.range(0, triples.length / 3)
                .mapToObj(i -> crop.toPhoto(triples[3 * i] - 0.5, triples[3 * i + 1] - 0.5))
                .toList();
    }

    private static Window square(Point centre, Point up, double side) {
        return Window.around(centre, up, side / INPUT_SIDE, INPUT_SIDE, INPUT_SIDE);
    }
}
