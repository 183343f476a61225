package io.github.ringsizer.confidence;

/** A confidence in words. */
public enum ConfidenceLevel {
    /** Below 0.6: ask for another photo. */
    LOW,
    /** From 0.6 to 0.85: show the range of sizes, and the hint. */
    MEDIUM,
    /** Above 0.85. */
    HIGH;

    /**
     * {@return the level of a confidence from 0 to 1}
     *
     * @param confidence from 0 to 1
     */
    public static ConfidenceLevel of(double confidence) {
        return confidence > 0.85 ? HIGH : confidence >= 0.6 ? MEDIUM : LOW;
    }
}
