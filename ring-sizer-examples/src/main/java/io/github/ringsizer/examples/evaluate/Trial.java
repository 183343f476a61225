package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.confidence.ConfidenceLevel;

/** A measurement beside the truth. Its figures are in millimetres, and exist only if it was measured. */
public record Trial(Truth truth, Measurement result) {
    double measured() {
        return 10 * result.fingerOuterDiameterCm().orElseThrow();
    }

    double error() {
        return measured() - truth.millimetres();
    }

    double halfWidth() {
        return 10 * result.uncertaintyCm().orElseThrow();
    }

    ConfidenceLevel level() {
        return result.confidenceLevel().orElseThrow();
    }
}
