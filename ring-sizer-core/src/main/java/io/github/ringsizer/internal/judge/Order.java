package io.github.ringsizer.internal.judge;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.verdict.SizedFinger;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What an order says of a shopper's ideal diameter. A shopper keeps the ring that was sent if it is the nearest size on offer, or
 * within their tolerance. One who exchanges it ends with the nearest.
 *
 * @param ladderMm the diameters on offer, ascending
 * @param sent the position in it of the ring that was sent first, or {@link #CHOSEN}
 * @param kept that of the ring that was kept, or {@link #LARGER} or {@link #SMALLER} if only the way is known
 * @param bandWidthMm empty if it is that of the fit to be learnt
 */
public record Order(
        Finger finger, SizedFinger sized, List<Double> ladderMm, int sent, int kept, OptionalDouble bandWidthMm) {
    /** No ring was sent: the shopper chose one among all sizes, so it is the nearest. */
    public static final int CHOSEN = -1;

    public static final int LARGER = Integer.MAX_VALUE;
    public static final int SMALLER = Integer.MIN_VALUE;

    public boolean isReturned() {
        return kept == LARGER || kept == SMALLER;
    }

    /** The ideal diameter lies above this. */
    double fromMm(double toleranceMm) {
        if (kept == sent || sent == CHOSEN) {
            return bound(kept, -1, sent == CHOSEN ? 0 : toleranceMm);
        }
        if (isReturned()) {
            return kept == LARGER ? bound(sent, 1, toleranceMm) : Double.NEGATIVE_INFINITY;
        }
        return kept > sent ? Math.max(bound(kept, -1, 0), bound(sent, 1, toleranceMm)) : bound(kept, -1, 0);
    }

    /** The ideal diameter lies below this. */
    double toMm(double toleranceMm) {
        if (kept == sent || sent == CHOSEN) {
            return bound(kept, 1, sent == CHOSEN ? 0 : toleranceMm);
        }
        if (isReturned()) {
            return kept == SMALLER ? bound(sent, -1, toleranceMm) : Double.POSITIVE_INFINITY;
        }
        return kept < sent ? Math.min(bound(kept, 1, 0), bound(sent, -1, toleranceMm)) : bound(kept, 1, 0);
    }

    /** The diameter of the last ring that the shopper is known to have had. */
    double lastMm() {
        return ladderMm.get(isReturned() ? sent : kept);
    }

    /** How far a size reaches one way: halfway to the next, or by the tolerance. The ladder is carried on by a step at each end. */
    private double bound(int size, int way, double toleranceMm) {
        int below = Math.max(0, Math.min(ladderMm.size() - 2, way < 0 ? size - 1 : size));
        return ladderMm.get(size) + way * Math.max(toleranceMm, (ladderMm.get(below + 1) - ladderMm.get(below)) / 2);
    }
}
