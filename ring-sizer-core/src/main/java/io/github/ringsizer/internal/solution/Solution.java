package io.github.ringsizer.internal.solution;

import io.github.ringsizer.hand.Finger;
import java.util.List;
import java.util.Map;

/**
 * The solver's result for all photos of one hand.
 *
 * @param photos each photo solved alone, in input order
 * @param together the fingers that several views measured; none for a single photo
 * @param handMoved whether the views are inconsistent with one still hand; {@code together} is then empty
 */
public record Solution(List<PhotoSolution> photos, Map<Finger, ViewsSolution> together, boolean handMoved) {}
