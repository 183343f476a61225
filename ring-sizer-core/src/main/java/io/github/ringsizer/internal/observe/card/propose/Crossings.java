package io.github.ringsizer.internal.observe.card.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Removes the lines of a checked cloth or of tiles. They cross each other, whereas nothing crosses a card's side: the
 * table's lines stop at it from outside, and its print from inside.
 */
final class Crossings {
    /** Two segments cross only if both extend this many samples past their intersection; tracing overshoots less. */
    private static final double MIN_OVERSHOOT = 5;

    /** The sine of 30 degrees. Segments that meet at less may be two tracings of one bowed edge. */
    private static final double MIN_SINE = 0.5;

    /** One crossing may be print that happens to continue a line of the table. */
    private static final int MIN_CROSSINGS = 2;

    /** An uncrossed part this many times the other parts' mean length may be a card's side in line with the pattern. */
    private static final double CLEAR_PART_FACTOR = 2.5;

    private Crossings() {}

    /** The segments that {@code others} do not cross, plus any long uncrossed part of those that they do. */
    static List<Segment> uncrossed(List<Segment> segments, List<Segment> others) {
        List<Segment> kept = new ArrayList<>();
        Segment[] crossers = others.toArray(new Segment[0]);
        double[] cuts = new double[crossers.length + 2];
        for (Segment segment : segments) {
            int crossings = findCrossings(segment, crossers, cuts);
            if (crossings < MIN_CROSSINGS) {
                kept.add(segment);
                continue;
            }
            cuts[crossings] = -segment.half();
            cuts[crossings + 1] = segment.half();
            Arrays.sort(cuts, 0, crossings + 2);
            int longest = 0;
            for (int i = 1; i <= crossings; i++) {
                longest = cuts[i + 1] - cuts[i] > cuts[longest + 1] - cuts[longest] ? i : longest;
            }
            double length = cuts[longest + 1] - cuts[longest];
            if (length > CLEAR_PART_FACTOR * (2 * segment.half() - length) / crossings) {
                kept.add(segment.part(cuts[longest], cuts[longest + 1]));
            }
        }
        return kept;
    }

    /** Writes each crossing's offset from the segment's middle into {@code places}, and returns the count. */
    private static int findCrossings(Segment segment, Segment[] crossers, double[] places) {
        int count = 0;
        for (Segment other : crossers) {
            double sine = segment.dx() * other.dy() - segment.dy() * other.dx();
            double offX = other.x() - segment.x();
            double offY = other.y() - segment.y();
            double onSegment = offX * other.dy() - offY * other.dx();
            double onOther = offX * segment.dy() - offY * segment.dx();
            double size = Math.abs(sine);
            if (Math.abs(onSegment) < (segment.half() - MIN_OVERSHOOT) * size
                    && Math.abs(onOther) < (other.half() - MIN_OVERSHOOT) * size
                    && size > MIN_SINE) {
                places[count++] = onSegment / sine;
            }
        }
        return count;
    }
}
