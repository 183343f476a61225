package io.github.ringsizer.internal.width;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.Band;
import io.github.ringsizer.internal.finger.FingerMask;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.result.FailReason;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A finger's width in the photo, from sections across its axis.
 *
 * @param sections the sections, in order along the finger; never empty
 * @param direction the way the finger really runs here, which a bent finger's axis misses by some degrees
 */
public record Silhouette(List<Section> sections, Point direction) {
    private static final int CONTOUR_SECTIONS = 20;

    /**
     * Cuts a mask's contour.
     *
     * @throws Refusal if most sections miss it
     */
    public static Silhouette ofContour(FingerMask mask, Band band) {
        List<Point> contour = mask.contour();
        List<Section> sections = IntStream.range(0, CONTOUR_SECTIONS)
                .mapToDouble(i -> band.from() + (band.to() - band.from()) * (i + 0.5) / CONTOUR_SECTIONS)
                .mapToObj(along -> Section.through(contour, band.axis(), along))
                .flatMap(Optional::stream)
                .toList();
        if (sections.size() < CONTOUR_SECTIONS / 2) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        return new Silhouette(sections, mask.directionAt(band.centre()));
    }

    /** Each section's width square to the finger, in pixels. */
    public double[] widths() {
        return sections.stream()
                .mapToDouble(s -> Math.abs(direction.cross(s.right().minus(s.left()))))
                .toArray();
    }

    public double widthPx() {
        return Stats.median(widths());
    }

    public Point centre() {
        return Line.centroid(sections.stream().map(Section::middle).toList());
    }

    /** How much the width changes for each pixel along the finger, from its first third to its last. */
    public double taper() {
        int third = sections.size() / 3;
        if (third == 0) {
            return 0;
        }
        Silhouette first = new Silhouette(sections.subList(0, third), direction);
        Silhouette last = new Silhouette(sections.subList(sections.size() - third, sections.size()), direction);
        return Math.abs(last.widthPx() - first.widthPx()) / last.centre().distanceTo(first.centre());
    }
}
