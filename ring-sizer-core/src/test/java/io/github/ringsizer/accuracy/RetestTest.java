package io.github.ringsizer.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Shared;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** 51 people's hands, each photographed several times with no card. There is no true width, so a finger is compared with itself. */
class RetestTest {
    private static final List<Shot> SHOTS = new ArrayList<>();

    /** One finger in one photo. */
    private record Shot(Map<String, String> row, String letter, Measurement result) {
        boolean is(String column) {
            return row.get(column).contains(letter);
        }

        boolean isFree() {
            return !is("worn") && !is("touching");
        }

        boolean isHigh() {
            return result.confidenceLevel().equals(Optional.of(ConfidenceLevel.HIGH));
        }

        boolean namesARing() {
            return result.hintCode().orElse("").matches("ring_on_finger|ring_near_zone|finger_covered");
        }

        String finger() {
            return row.get("hand") + letter;
        }

        double bones() {
            return Double.parseDouble(row.get("bones_px"));
        }

        /** The width as if the hand were at its usual distance. */
        double scaledMm() {
            return Fixtures.millimetres(result)
                    / bones()
                    * Stats.median(SHOTS.stream()
                            .filter(other -> other.finger().equals(finger()))
                            .mapToDouble(Shot::bones)
                            .toArray());
        }
    }

    @BeforeAll
    static void measure() {
        try (RingSizer sizer = Fixtures.builder().pixelsPerCm(55).build()) {
            for (Map<String, String> row : Shared.table("retest/labels.tsv")) {
                List<Measurement> results = sizer.measureAll(PhotoSource.of(Shared.file("retest/" + row.get("file"))));
                IntStream.range(0, 3).forEach(i -> SHOTS.add(new Shot(row, "imr".substring(i, i + 1), results.get(i))));
            }
        }
    }

    @Test
    void aBareFingerRepeats() {
        Collection<double[]> fingers =
                widthsByFinger(shot -> shot.isHigh() && !shot.is("worn")).values();
        double squares = fingers.stream()
                .mapToDouble(widths -> widths.length * Math.pow(Stats.deviation(widths), 2))
                .sum();

        assertThat(Math.sqrt(squares
                        / fingers.stream().mapToInt(widths -> widths.length - 1).sum()))
                .isLessThanOrEqualTo(0.28);
    }

    @Test
    void mostFreeFingersAreHighButOnlyHalfOfTheDarkOnes() {
        // These hold what docs/accuracy.md states. The aim is 82%, with no skin over 8 points behind.
        assertThat(share(Shot::isFree, Shot::isHigh)).isGreaterThanOrEqualTo(0.69);
        Map.of("very fair", 0.9, "fair", 0.69, "medium", 0.73, "dark", 0.5)
                .forEach((skin, least) -> assertThat(share(
                                shot -> shot.isFree() && shot.row.get("skin").equals(skin), Shot::isHigh))
                        .as(skin)
                        .isGreaterThanOrEqualTo(least));
    }

    @Test
    void aTouchingFingerIsSeldomShownAndMissed() {
        Map<String, double[]> free = widthsByFinger(shot -> shot.isFree() && shot.isHigh());
        Predicate<Shot> missed =
                shot -> shot.result.confidenceLevel().orElse(ConfidenceLevel.LOW) != ConfidenceLevel.LOW
                        && Math.abs(shot.scaledMm() - Stats.median(free.get(shot.finger())))
                                > 10 * shot.result.uncertaintyCm().orElseThrow();

        assertThat(share(shot -> shot.is("touching") && !shot.is("worn") && free.containsKey(shot.finger()), missed))
                .isLessThanOrEqualTo(0.05);
    }

    @Test
    void wornRingsAreNamedAndBareFingersAreNot() {
        assertThat(share(shot -> shot.is("worn"), Shot::namesARing)).isGreaterThanOrEqualTo(0.88);
        assertThat(SHOTS)
                .filteredOn(shot -> !shot.is("worn") && shot.namesARing())
                .hasSizeLessThanOrEqualTo(4);
    }

    private static Map<String, double[]> widthsByFinger(Predicate<Shot> among) {
        return SHOTS.stream()
                .filter(among)
                .collect(Collectors.groupingBy(
                        Shot::finger,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                shots -> shots.stream()
                                        .mapToDouble(Shot::scaledMm)
                                        .toArray())));
    }

    private static double share(Predicate<Shot> among, Predicate<Shot> holds) {
        return SHOTS.stream()
                .filter(among)
                .mapToInt(shot -> holds.test(shot) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
