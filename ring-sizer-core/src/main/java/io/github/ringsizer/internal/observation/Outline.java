package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * A finger's whole outline, which lets views be matched along it.
 *
 * @param sections evenly spaced from the web toward the tip; never empty
 * @param tip the finger's end, if it is in the photo
 */
public record Outline(List<Section> sections, Optional<Point> tip) {}
