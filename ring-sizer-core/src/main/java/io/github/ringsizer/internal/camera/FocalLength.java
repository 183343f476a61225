package io.github.ringsizer.internal.camera;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One hypothesis for a photo's 35 mm equivalent focal length. Its {@code chance} is an estimated prior probability,
 * which the card's perspective and the implied camera distance then update.
 *
 * @param error the standard deviation of its logarithm
 */
record FocalLength(double equivalentMm, double error, double chance, boolean isAssumed) {
    /** Main cameras run from 23 to 28 mm. */
    static final FocalLength MAIN_CAMERA = new FocalLength(26, 0.08, 0.8, true);

    /** Most other photos are zoomed, by up to two or three times. */
    private static final FocalLength ZOOMED = new FocalLength(42, 0.3, 0.17, true);

    /** Browsers on some Android phones open the ultra-wide lens. */
    private static final FocalLength ULTRA_WIDE = new FocalLength(14, 0.1, 0.03, true);

    /** A tag's relative error: it is rounded to a millimetre, and close focus adds a few per cent. */
    private static final double STATED_ERROR = 0.03;

    /** The prior probability that a plausible focal length tag is false. */
    private static final double FALSE_TAG_CHANCE = 0.005;

    /** The largest plausible crop factor. The smallest sensors, behind telephoto lenses, have about 9. */
    private static final double MAX_CROP_FACTOR = 12;

    /** The probability that a tag beyond that crop factor is false, rather than due to unreported zoom. */
    private static final double IMPOSSIBLE_TAG_CHANCE = 0.98;

    /** Phones write ratios such as 1.0007 for no zoom. */
    private static final double MIN_ZOOM = 1.03;

    /** If the tag includes the digital zoom, dividing by the zoom leaves at least this. */
    private static final double SHORTEST_MAIN_CAMERA_MM = 20;

    /** The probability that the tag excludes the zoom: for Samsung, for other makers, and if it could include it. */
    private static final double APART_BY_SAMSUNG = 0.97;

    private static final double APART_BY_OTHERS = 0.75;
    private static final double APART_THOUGH_IT_FITS = 0.25;

    static List<FocalLength> hypotheses(LensTags tags, OptionalDouble given35mm) {
        if (given35mm.isPresent()) {
            return List.of(new FocalLength(given35mm.getAsDouble(), STATED_ERROR, 1, false));
        }
        double zoom = tags.digitalZoom() < MIN_ZOOM ? 1 : tags.digitalZoom();
        if (tags.focalLength35mm().isEmpty()) {
            return zoom == 1
                    ? List.of(MAIN_CAMERA, ZOOMED, ULTRA_WIDE)
                    : List.of(MAIN_CAMERA.times(zoom, 1), ZOOMED.times(zoom, 1));
        }
        FocalLength stated = new FocalLength(tags.focalLength35mm().getAsDouble(), STATED_ERROR, 1, false);
        boolean impossible = stated.equivalentMm / zoom
                > MAX_CROP_FACTOR * tags.focalLengthMm().orElse(Double.POSITIVE_INFINITY);
        double isFalse = impossible ? IMPOSSIBLE_TAG_CHANCE : FALSE_TAG_CHANCE;
        double apart = zoom == 1 ? 0 : chanceOfZoomApart(tags.make(), stated.equivalentMm / zoom);
        return Stream.of(
                        stated.times(1, (1 - isFalse) * (1 - apart)),
                        stated.times(zoom, (1 - isFalse) * apart),
                        MAIN_CAMERA.times(1, isFalse),
                        ZOOMED.times(1, isFalse))
                .filter(reading -> reading.chance > 0)
                .toList();
    }

    /** Apple's tag includes the zoom and Samsung's excludes it. Any make's telephoto may report its ratio as zoom. */
    private static double chanceOfZoomApart(String make, double unzoomedMm) {
        if (make.startsWith("apple")) {
            return 0;
        }
        if (unzoomedMm >= SHORTEST_MAIN_CAMERA_MM) {
            return APART_THOUGH_IT_FITS;
        }
        return make.startsWith("samsung") ? APART_BY_SAMSUNG : APART_BY_OTHERS;
    }

    private FocalLength times(double zoom, double share) {
        return new FocalLength(equivalentMm * zoom, error, chance * share, isAssumed);
    }
}
