package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A finger's outline in the photo, or a stretch of it, as sections across the finger.
 *
 * @param sections in order from the palm to the tip; never empty
 * @param direction the finger's local direction, which is some degrees off the axis if the finger is bent
 */
public record Outline(List<Section> sections, Point direction) {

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

    /** Up the left side and back down the right. */
    public List<Point> polygon() {
        Deque<Point> polygon = new ArrayDeque<>();
        for (int i = sections.size() - 1; i >= 0; i--) {
            polygon.addFirst(sections.get(i).left());
            polygon.addLast(sections.get(i).right());
        }
        return List.copyOf(polygon);
    }

    /** How much the width changes for each pixel along the finger, from its first third to its last. */
    public double taper() {
        int third = sections.size() / 3;
        if (third == 0) {
            return 0;
        }
        Outline first = new Outline(sections.subList(0, third), direction);
        Outline last = new Outline(sections.subList(sections.size() - third, sections.size()), direction);
        return Math.abs(last.widthPx() - first.widthPx()) / last.centre().distanceTo(first.centre());
    }
}
