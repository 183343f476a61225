package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.SizingResult;
import io.github.ringsizer.confidence.ConfidenceLevel;

/** A result beside the truth: its width beside a caliper's, or its ring beside a tape's. Its figures are in millimetres, and exist only if it was measured. */
public record Trial(Truth truth, SizingResult result) {
    public boolean isMeasured() {
        return result.isMeasured();
    }

    double measured() {
        return truth.tool() == Truth.Tool.TAPE
                ? result.ringSize().orElseThrow().innerDiameterMm()
                : 10 * result.fingerOuterDiameterCm().orElseThrow();
    }

    double error() {
        return measured() - truth.millimetres();
    }

    /** The girth's own error against a tape, as a diameter. The ring's also has the knuckle and the fit in it. */
    double girthError() {
        return result.fingerCircumferenceMm().orElseThrow() / Math.PI - truth.millimetres();
    }

    double halfWidth() {
        return truth.tool() == Truth.Tool.TAPE
                ? result.ringSize().orElseThrow().uncertaintyMm()
                : 10 * result.uncertaintyCm().orElseThrow();
    }

    ConfidenceLevel level() {
        return result.confidenceLevel().orElseThrow();
    }
}
