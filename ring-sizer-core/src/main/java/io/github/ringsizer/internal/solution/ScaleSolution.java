package io.github.ringsizer.internal.solution;

import io.github.ringsizer.internal.observation.CardSighting;
import java.util.OptionalDouble;

/**
 * One photo's scale, with measures of its reliability.
 *
 * @param pixelsPerMm the scale at the card's centre, or the known scale
 * @param tiltDegrees the angle between the camera's axis and straight down
 * @param shapeFit from 0 to 1: how well the corners fit a flat card, whatever the tilt
 * @param cardConfidence the detector's confidence; 1 for a known scale
 * @param cardShare the card's length as a share of the photo's long side; 1 for a known scale
 * @param disagreement the relative change in scale at the hand if another card were used; zero if they agree
 * @param cardRaised whether the card lies on a wallet or in a holder
 * @param cardUnderGlare whether a highlight hides one of its sides
 * @param focalLengthAssumed whether the focal length comes from typical values rather than from tags
 * @param handLeanDegrees the camera's angle from straight above the middle finger, positive to its right; needs a card
 */
public record ScaleSolution(
        double pixelsPerMm,
        double tiltDegrees,
        double shapeFit,
        double cardConfidence,
        double cardShare,
        double disagreement,
        boolean cardRaised,
        boolean cardUnderGlare,
        boolean focalLengthAssumed,
        OptionalDouble handLeanDegrees) {
    /** Beyond this tilt, a finger's cross-section is too uncertain, and its neighbour occludes its side. */
    private static final double MAX_TILT_DEGREES = 45;

    /** From beyond this lean, a view tells more of a finger's shape than of its width. */
    private static final double STEEP_DEGREES = 27;

    /** From 0 to 1: how squarely the card is seen, and how well it fits a flat card. */
    public double confidence() {
        return Math.max(0, Math.cos(Math.toRadians(tiltDegrees))) * shapeFit;
    }

    public boolean hasDoubtfulCard() {
        return cardConfidence * shapeFit < CardSighting.MIN_SURE_CONFIDENCE;
    }

    public boolean isSteep() {
        return Math.abs(handLeanDegrees.orElse(0)) > STEEP_DEGREES;
    }

    public boolean isTooTilted() {
        return !(tiltDegrees <= MAX_TILT_DEGREES);
    }
}
