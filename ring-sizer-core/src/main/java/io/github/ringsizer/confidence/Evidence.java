package io.github.ringsizer.confidence;

import io.github.ringsizer.internal.math.Require;
import java.util.OptionalDouble;

/** The scores, each from 0 to 1, that a {@link ConfidenceModel} weighs. */
public final class Evidence {
    private final double card;
    private final double finger;
    private final double measurement;
    private final OptionalDouble edgeQuality;

    private Evidence(double card, double finger, double measurement, OptionalDouble edgeQuality) {
        this.card = Require.between("card", card, 0, 1);
        this.finger = Require.between("finger", finger, 0, 1);
        this.measurement = Require.between("measurement", measurement, 0, 1);
        this.edgeQuality = edgeQuality;
    }

    /**
     * {@return the evidence for a width taken from the contour}
     *
     * @param card see {@link #card()}
     * @param finger see {@link #finger()}
     * @param measurement see {@link #measurement()}
     */
    public static Evidence of(double card, double finger, double measurement) {
        return new Evidence(card, finger, measurement, OptionalDouble.empty());
    }

    /**
     * {@return this evidence for a width taken from refined edges of the given quality}
     *
     * @param quality from 0 to 1
     */
    public Evidence withEdgeQuality(double quality) {
        return new Evidence(
                card, finger, measurement, OptionalDouble.of(Require.between("edgeQuality", quality, 0, 1)));
    }

    /** {@return the detector's confidence times that of the scale, which falls with tilt; 1 for a known scale} */
    public double card() {
        return card;
    }

    /** {@return the hand's confidence, lowered where the finger's fainter side is hard to tell from its surroundings} */
    public double finger() {
        return finger;
    }

    /** {@return a score that falls as the 95% interval widens, from 1 at 0.35 mm each way to 0 at 1.5 mm} */
    public double measurement() {
        return measurement;
    }

    /** {@return the quality of the refined edges; empty if the width came from the contour} */
    public OptionalDouble edgeQuality() {
        return edgeQuality;
    }
}
