package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.stream.IntStream;

/** Tells a side of a card that a highlight hides. */
public final class Glare {
    /** A highlight that is this bright in all channels, over half of a square this large, leaves no edge. */
    private static final double LEVEL = 235;

    private static final int SPAN_MM = 12;

    private Glare() {}

    /** A white card is as bright on the opposite side. */
    public static boolean hides(Photo photo, Quad card, int side) {
        return isBurntOut(photo, card, side, 0) && !isBurntOut(photo, card, side + 2, 0);
    }

    /** Whether a highlight lies just within a side, which may then be that highlight's rim. */
    public static boolean reaches(Photo photo, Quad card, int side) {
        return isBurntOut(photo, card, side, SPAN_MM / 2.0);
    }

    private static boolean isBurntOut(Photo photo, Quad card, int side, double inwardMm) {
        Point middle = card.at(side, card.sideMm(side) / 2, inwardMm);
        Patch patch = photo.sample(
                Window.around(middle, card.side(side).direction(), card.meanPixelsPerMm(), SPAN_MM, SPAN_MM));
        return IntStream.range(0, SPAN_MM * SPAN_MM)
                        .filter(at -> IntStream.range(0, 3)
                                .allMatch(channel -> patch.level(at % SPAN_MM, at / SPAN_MM, channel) >= LEVEL))
                        .count()
                >= SPAN_MM * SPAN_MM / 2;
    }
}
