package io.github.ringsizer.internal.observation;

/** The edges of one stretch of finger, and the evidence for them. */
public record Stretch(WidthChoice width, EdgeEvidence evidence) {
    public Outline silhouette() {
        return width.chosen();
    }

    public Stretch withMisfit(double pixels) {
        return new Stretch(width, evidence.withMisfit(pixels));
    }
}
