package io.github.ringsizer.internal.observe.width;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observation.Silhouette;
import io.github.ringsizer.internal.observe.finger.FingerMask;
import io.github.ringsizer.result.FailReason;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The width that a mask's own outline gives. */
public final class Contour {
    private static final int SECTIONS = 20;

    private Contour() {}

    /**
     * Cuts the outline across a band.
     *
     * @throws Refusal if most sections miss it
     */
    public static Silhouette cut(FingerMask mask, Band band) {
        List<Point> contour = mask.contour();
        List<Section> sections = IntStream.range(0, SECTIONS)
                .mapToDouble(i -> band.from() + (band.to() - band.from()) * (i + 0.5) / SECTIONS)
                .mapToObj(along -> Section.through(contour, band.axis(), along))
                .flatMap(Optional::stream)
                .toList();
        if (sections.size() < SECTIONS / 2) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        return new Silhouette(sections, mask.directionAt(band.centre()));
    }
}
