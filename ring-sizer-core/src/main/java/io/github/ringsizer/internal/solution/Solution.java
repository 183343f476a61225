package io.github.ringsizer.internal.solution;

import io.github.ringsizer.hand.Finger;
import java.util.List;
import java.util.Map;

/**
 * What the observations of one hand come to.
 *
 * @param photos each by itself, in their order
 * @param together the fingers that several views measured; none for a single photo
 * @param handMoved whether the views cannot be of one still hand, and so measured none
 */
public record Solution(List<PhotoSolution> photos, Map<Finger, ViewsSolution> together, boolean handMoved) {}
