package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The square that the landmark network looks at, with the fingers pointing up. Its sizes are MediaPipe's. */
final class HandCrop {
    private static final int INPUT_SIDE = 224;
    private static final double SIDE_PER_PALM = 2.6;
    private static final double SHIFT_PER_PALM = 0.5;
    private static final double SIDE_PER_BOX = 2.0;
    private static final double SHIFT_PER_BOX = 0.1;

    /** Of the photo's long side. A palm of 10 cm is this small from 4 m away. */
    private static final double MIN_PALM_SHARE = 0.02;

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

    /** Empty for landmarks that no hand in this photo can have, as a client may send. */
    static Optional<Window> ifWithin(Photo photo, Landmarks hand) {
        double palmPx = hand.points().get(0).distanceTo(hand.points().get(9));
        double longSide = Math.max(photo.width(), photo.height());
        boolean possible = palmPx >= MIN_PALM_SHARE * longSide
                && hand.points().stream().allMatch(point -> point.length() < 2 * longSide);
        return possible ? Optional.of(around(hand)) : Optional.empty();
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
