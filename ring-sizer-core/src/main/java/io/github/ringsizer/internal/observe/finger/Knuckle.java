package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.photo.Photo;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the middle knuckle is: the outline's widest bulge near its landmark, or the landmark on a fleshy finger. */
public final class Knuckle {
    /** The landmark misses the joint by up to this many widths, about 6 mm. */
    private static final double SEARCH_WIDTHS = 0.35;

    private static final int SEARCH_STEPS = 20;

    /** The stretch that is measured reaches this many widths each way: short, or it would miss the top of a bulge. */
    private static final double HALF_LENGTH_WIDTHS = 0.07;

    /** How much wider than the finger just below it, in widths, a place must be to count as a bulge and not as noise. */
    private static final double MIN_BULGE_WIDTHS = 0.015;

    private Knuckle() {}

    /** Empty if the knuckle is not all in the photo. */
    public static Optional<Band> locate(Photo photo, RingZone zone, Point landmark, @Nullable Trace trace) {
        Line axis = zone.band().axis();
        double width = zone.band().width();
        double centre = trace == null ? axis.along(landmark) : widest(trace, zone.band(), axis.along(landmark));
        Band band = new Band(
                axis,
                centre - HALF_LENGTH_WIDTHS * width,
                centre + HALF_LENGTH_WIDTHS * width,
                trace == null ? width : trace.widthAt(axis.at(centre)));
        return band.width() > 0 && RingZone.isInFrame(band, photo, trace) ? Optional.of(band) : Optional.empty();
    }

    private static double widest(Trace trace, Band zone, double landmark) {
        double reach = SEARCH_WIDTHS * zone.width();
        double best = landmark;
        double bestWidth = trace.widthAt(zone.axis().at(landmark));
        double narrowestBelow = trace.widthAt(zone.start());
        double from = Math.max(zone.from(), landmark - reach);
        for (int step = 0; step <= SEARCH_STEPS; step++) {
            double along = from + (landmark + reach - from) * step / SEARCH_STEPS;
            double width = trace.widthAt(zone.axis().at(along));
            if (width > bestWidth && width > narrowestBelow + MIN_BULGE_WIDTHS * zone.width()) {
                best = along;
                bestWidth = width;
            }
            narrowestBelow = Math.min(narrowestBelow, width);
        }
        return best;
    }
}
