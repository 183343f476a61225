package io.github.ringsizer.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.SizingResult;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Index, middle and ring finger beside their true widths, in millimetres. */
public final class Scores {
    private static final Set<Finger> SCORED = Set.of(Finger.INDEX, Finger.MIDDLE, Finger.RING);

    private record Score(double error, double halfWidth, boolean high) {}

    private final List<Score> measured = new ArrayList<>();
    private int tried;

    public Scores add(List<? extends SizingResult> results, ToDoubleFunction<Finger> truth) {
        for (SizingResult result : results) {
            if (SCORED.contains(result.finger()) && !Double.isNaN(truth.applyAsDouble(result.finger()))) {
                tried++;
                result.fingerOuterDiameterCm()
                        .ifPresent(width -> measured.add(new Score(
                                Math.abs(10 * width - truth.applyAsDouble(result.finger())),
                                10 * result.uncertaintyCm().orElseThrow(),
                                result.confidenceLevel().orElseThrow() == ConfidenceLevel.HIGH)));
            }
        }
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

    private double mean(ToDoubleFunction<Score> figure) {
        return measured.stream().mapToDouble(figure).average().orElseThrow();
    }
}
