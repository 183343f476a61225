package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.RingSize;
import java.util.Optional;
import java.util.OptionalDouble;

/** A result beside the truth: its width beside a caliper's, or its ring beside a tape's. Its figures are in millimetres, and exist only if it was measured. */
public record Trial(
        Truth truth,
        Optional<FailReason> failReason,
        OptionalDouble widthCm,
        OptionalDouble uncertaintyCm,
        Optional<RingSize> ring,
        Optional<ConfidenceLevel> confidenceLevel) {
    public Trial(Truth truth, Measurement result) {
        this(
                truth,
                result.failReason(),
                result.fingerOuterDiameterCm(),
                result.uncertaintyCm(),
                result.ringSize(),
                result.confidenceLevel());
    }

    public Trial(Truth truth, CombinedMeasurement result) {
        this(
                truth,
                result.failReason(),
                result.fingerOuterDiameterCm(),
                result.uncertaintyCm(),
                result.ringSize(),
                result.confidenceLevel());
    }

    public boolean isMeasured() {
        return widthCm.isPresent();
    }

    double measured() {
        return truth.tool() == Truth.Tool.TAPE ? ring.orElseThrow().innerDiameterMm() : 10 * widthCm.orElseThrow();
    }

    double error() {
        return measured() - truth.millimetres();
    }

    double halfWidth() {
        return truth.tool() == Truth.Tool.TAPE ? ring.orElseThrow().uncertaintyMm() : 10 * uncertaintyCm.orElseThrow();
    }

    ConfidenceLevel level() {
        return confidenceLevel.orElseThrow();
    }
}
