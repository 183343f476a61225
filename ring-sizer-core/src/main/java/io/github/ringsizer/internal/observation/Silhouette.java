package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import java.util.List;

/**
 * A finger's width in the photo, from sections across its axis.
 *
 * @param sections the sections, in order along the finger; never empty
 * @param direction the finger's local direction, which is some degrees off the axis if the finger is bent
 */
public record Silhouette(List<Section> sections, Point direction) {

    /** Each section's width perpendicular to the finger, in pixels. */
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
