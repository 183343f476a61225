package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.Mask;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import io.github.ringsizer.photo.Photo;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One finger's outline on its strip, with the maps that it rests on.
 *
 * @param endRow where the finger ends; the last row if it runs on
 * @param suppliedStepPx the spacing of a plug-in's mask, if the outline is that mask's
 */
public record Trace(
        Strip strip,
        EdgeMaps maps,
        Web web,
        double endRow,
        SidePath left,
        SidePath right,
        OptionalDouble suppliedStepPx) {
    static Trace of(Photo photo, Skeleton hand, Finger finger, EdgeNetwork network, Optional<Mask> supplied) {
        Strip strip = Strip.along(hand, finger);
        EdgeMaps maps = network.score(photo, strip);
        supplied.ifPresent(mask -> MaskMaps.overwrite(maps, strip, mask));
        Web web = Web.find(maps, strip, hand, finger);
        int first = Math.min((int) web.row() + 1, Strip.ROWS - 1);
        // The chances that the finger reaches each row add up to its expected length.
        double end = first
                - 0.5
                + IntStream.range(first, Strip.ROWS)
                        .mapToDouble(row -> maps.highestChance(Layer.FINGER, row))
                        .sum();
        int last = Math.max(first, (int) (end - 0.5));
        SidePath left = new SidePath(maps, Side.LEFT, first, last);
        SidePath right = new SidePath(maps, Side.RIGHT, first, last);
        if (supplied.isEmpty()) {
            DarkLine.resolve(photo, strip, left, right);
        }
        return new Trace(
                strip,
                maps,
                web,
                end,
                left,
                right,
                supplied.stream()
                        .map(Mask::window)
                        .mapToDouble(window -> Math.max(
                                window.columnStep().length(), window.rowStep().length()))
                        .findAny());
    }

    public SidePath side(Side side) {
        return side == Side.LEFT ? left : right;
    }

    public Point point(Side side, double row) {
        return strip.point(row, side(side).column(row));
    }

    public Point middle(double row) {
        return point(Side.LEFT, row).toward(point(Side.RIGHT, row), 0.5);
    }

    /** The chance that something of this kind is worn across a row. */
    public double worn(Layer kind, int row) {
        return maps.chance(kind, row, (left.column(row) + right.column(row)) / 2);
    }

    /** In pixels. */
    public double width(double row) {
        return (right.column(row) - left.column(row)) * strip.columnStep();
    }

    /** The rows that cross a stretch of the finger. */
    public IntStream rows(Band band) {
        int first = (int) Stats.clamp(Math.rint(strip.rowAt(band.start())), 0, Strip.ROWS - 1);
        return IntStream.rangeClosed(
                first, (int) Stats.clamp(Math.rint(strip.rowAt(band.end())), first, Strip.ROWS - 1));
    }
}
