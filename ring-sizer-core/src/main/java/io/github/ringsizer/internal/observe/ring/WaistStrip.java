package io.github.ringsizer.internal.observe.ring;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.internal.observe.onnx.ColourPlanes;
import io.github.ringsizer.internal.observe.onnx.OwnNetworks;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Traces a ring's waist with the waist network, in a strip whose rows are the spokes of a guessed circle. */
final class WaistStrip {
    /** These mirror the training. Lengths are in the guess's radii. */
    private static final int SPOKES = 48;

    private static final int COLUMNS = 48;
    private static final double COLUMN_STEP = 0.018;
    private static final double GUESS_COLUMN = 18.5;
    private static final double HEIGHT_UNIT = 0.25;
    private static final double NEARNESS_UNIT = 0.1;

    /** The strip goes on for so many spokes beyond a full turn at each end, so that the network sees no seam. */
    private static final int OVERLAP = 8;

    private static final int ROWS = SPOKES + 2 * OVERLAP;
    private static final int AREA = ROWS * COLUMNS;

    /** Neighbouring spokes share most of their error, so this many make one place. */
    private static final int SPOKES_PER_PLACE = 3;

    /** The network's maps after the first, which scores each column for being the waist. */
    private static final int LOG_SCALE = 1;

    private static final int HEIGHT = 2;
    private static final int LOG_HEIGHT_SCALE = 3;

    /** The network states Laplace scales, which are this much less than standard deviations. */
    private static final double SIGMAS_PER_SCALE = Math.sqrt(2);

    private final Camera camera;
    private final Circle guess;
    private final float[] maps;

    WaistStrip(Photo photo, Camera camera, Circle guess) {
        this.camera = camera;
        this.guess = guess;
        List<Patch> spokes = IntStream.range(0, SPOKES)
                .mapToObj(spoke -> photo.sample(window(spoke)))
                .toList();
        float[] features = Arrays.copyOf(
                ColourPlanes.standardised(
                        COLUMNS,
                        ROWS,
                        (column, row, channel) ->
                                spokes.get(Math.floorMod(row - OVERLAP, SPOKES)).level(column, 0, channel)),
                7 * AREA);
        // How far a point shifts on the plane for each unit of its height: along a spoke, across it, and away from the
        // centre.
        Point parallax = guess.centre().minus(camera.foot()).times(1 / camera.height());
        for (int row = 0; row < ROWS; row++) {
            Point outward = outward(row - OVERLAP);
            double[] slant = {
                parallax.dot(outward),
                Math.abs(parallax.cross(outward)),
                guess.radius() / camera.height() / NEARNESS_UNIT
            };
            for (int i = 0; i < slant.length; i++) {
                int start = (4 + i) * AREA + row * COLUMNS;
                Arrays.fill(features, start, start + COLUMNS, (float) slant[i]);
            }
        }
        maps = OwnNetworks.named("ring_waist")
                .run(features, new long[] {1, 7, ROWS, COLUMNS})
                .get(0);
    }

    List<RingSighting.Place> waist() {
        return IntStream.range(0, SPOKES / SPOKES_PER_PLACE)
                .mapToObj(i -> place(i * SPOKES_PER_PLACE))
                .toList();
    }

    private RingSighting.Place place(int firstSpoke) {
        double column = 0;
        double[] means = new double[LOG_HEIGHT_SCALE + 1];
        for (int spoke = firstSpoke; spoke < firstSpoke + SPOKES_PER_PLACE; spoke++) {
            int start = (spoke + OVERLAP) * COLUMNS;
            double best = maps[Stats.highest(at -> maps[at], start, start + COLUMNS - 1)];
            double[] odds = IntStream.range(start, start + COLUMNS)
                    .mapToDouble(at -> Math.exp(maps[at] - best))
                    .toArray();
            double total = SPOKES_PER_PLACE * Arrays.stream(odds).sum();
            for (int i = 0; i < COLUMNS; i++) {
                column += i * odds[i] / total;
                for (int map = LOG_SCALE; map <= LOG_HEIGHT_SCALE; map++) {
                    means[map] += maps[map * AREA + start + i] * odds[i] / total;
                }
            }
        }
        return new RingSighting.Place(
                pixel(outward(firstSpoke + SPOKES_PER_PLACE / 2), column),
                guess.radius() * COLUMN_STEP * SIGMAS_PER_SCALE * Math.exp(means[LOG_SCALE]),
                guess.radius() * HEIGHT_UNIT * means[HEIGHT],
                guess.radius() * HEIGHT_UNIT * SIGMAS_PER_SCALE * Math.exp(means[LOG_HEIGHT_SCALE]));
    }

    private Window window(int spoke) {
        Point middle = pixel(outward(spoke), GUESS_COLUMN);
        Point step = pixel(outward(spoke), GUESS_COLUMN + 1).minus(middle);
        return new Window(middle.minus(step.times(GUESS_COLUMN)), step, step.turnedClockwise(), COLUMNS, 1);
    }

    private Point pixel(Point outward, double column) {
        return camera.project(
                guess.centre().plus(outward.times(guess.radius() * (1 + COLUMN_STEP * (column - GUESS_COLUMN)))));
    }

    private static Point outward(int spoke) {
        double angle = 2 * Math.PI * spoke / SPOKES;
        return new Point(Math.cos(angle), Math.sin(angle));
    }
}
