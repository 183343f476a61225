package io.github.ringsizer.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Index, middle and ring finger beside their true widths, in millimetres. */
public final class Scores {
    private static final Set<Finger> SCORED = Set.of(Finger.INDEX, Finger.MIDDLE, Finger.RING);

    private record Score(double error, double halfWidth, boolean high) {}

    private final List<Score> measured = new ArrayList<>();
    private int tried;

    public Scores add(List<Measurement> results, ToDoubleFunction<Finger> truth) {
        results.forEach(m -> add(m.finger(), m.fingerOuterDiameterCm(), m.uncertaintyCm(), m.confidenceLevel(), truth));
        return this;
    }

    public void add(Scores others) {
        tried += others.tried;
        measured.addAll(others.measured);
    }

    public double largestError() {
        return measured.stream().mapToDouble(Score::error).max().orElseThrow();
    }

    /** The interval holds the truth 9 times in 10, and no more than 1 in 100 is a size off at HIGH. */
    public void assertHonest(double minMeasured, double maxHalfWidth) {
        assertThat((double) measured.size() / tried).as("share measured").isGreaterThanOrEqualTo(minMeasured);
        assertThat(mean(score -> score.error <= score.halfWidth ? 1 : 0))
                .as("coverage")
                .isGreaterThanOrEqualTo(0.9);
        assertThat(mean(score -> score.high && score.error > 0.8 ? 1 : 0))
                .as("wrong at HIGH")
                .isLessThanOrEqualTo(0.01);
        assertThat(mean(Score::halfWidth)).as("mean half-width").isLessThanOrEqualTo(maxHalfWidth);
    }

    public double shareHigh() {
        return mean(score -> score.high ? 1 : 0) * measured.size() / tried;
    }

    public double meanError() {
        return mean(Score::error);
    }

    private void add(
            Finger finger,
            OptionalDouble cm,
            OptionalDouble halfWidthCm,
            Optional<ConfidenceLevel> level,
            ToDoubleFunction<Finger> truth) {
        if (SCORED.contains(finger) && !Double.isNaN(truth.applyAsDouble(finger))) {
            tried++;
            cm.ifPresent(width -> measured.add(new Score(
                    Math.abs(10 * width - truth.applyAsDouble(finger)),
                    10 * halfWidthCm.orElseThrow(),
                    level.orElseThrow() == ConfidenceLevel.HIGH)));
        }
    }

    private double mean(ToDoubleFunction<Score> figure) {
        return measured.stream().mapToDouble(figure).average().orElseThrow();
    }

    public Scores addViews(List<CombinedMeasurement> results, ToDoubleFunction<Finger> truth) {
        results.forEach(m -> add(m.finger(), m.fingerOuterDiameterCm(), m.uncertaintyCm(), m.confidenceLevel(), truth));
        return this;
    }
}
