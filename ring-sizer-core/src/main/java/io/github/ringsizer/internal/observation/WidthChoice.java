package io.github.ringsizer.internal.observation;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A stretch's width by the method asked for, with whatever else was computed on the way.
 *
 * @param chosen the silhouette to report
 * @param refinedQuality the refined edges' quality from 0 to 1, if they were chosen
 * @param statedErrorPx the standard deviation of each of them, if they were chosen and their refiner states it
 * @param fallbackReason why they were rejected, if they were
 * @param contour the contour's silhouette, if there is a mask
 * @param refined the refined edges' silhouette, if they were computed and gave one
 * @param maskSupplied whether the contour is a plug-in's
 */
public record WidthChoice(
        Outline chosen,
        OptionalDouble refinedQuality,
        OptionalDouble statedErrorPx,
        Optional<String> fallbackReason,
        Optional<Outline> contour,
        Optional<Outline> refined,
        boolean maskSupplied) {
    /** No finger is narrower or wider than this. */
    private static final double MIN_WIDTH_MM = 8;

    private static final double MAX_WIDTH_MM = 35;

    public static boolean isPossibleWidth(double millimetres) {
        return millimetres >= MIN_WIDTH_MM && millimetres <= MAX_WIDTH_MM;
    }

    public boolean usesRefined() {
        return refinedQuality.isPresent();
    }

    /** How far chosen edges lie from the contour, in pixels. It stands in for an error that their refiner does not state. */
    public double disagreementPx() {
        return contour.filter(traced -> statedErrorPx.isEmpty())
                .map(traced -> Math.abs(chosen.widthPx() - traced.widthPx()))
                .orElse(0.0);
    }
}
