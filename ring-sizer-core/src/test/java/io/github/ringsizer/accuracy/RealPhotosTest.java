package io.github.ringsizer.accuracy;

import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Shared;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealPhotosTest {
    @Test
    void labelledWidthsAreRight() {
        List<Map<String, String>> rows = Shared.table("photos/fingers.tsv");
        int right = 0;
        for (Map<String, String> row : rows) {
            boolean hasCard = !row.get("file").startsWith("hand-");
            double label = Double.parseDouble(row.get("width_px"));
            RingSizerBuilder builder = builder().edgeMethod(EdgeMethod.COMPARE);
            Measurement result = measure(
                    hasCard ? builder : builder.pixelsPerCm(label / 1.9),
                    row.get("file"),
                    Finger.valueOf(row.get("finger").toUpperCase(Locale.ROOT)));
            double width = result.silhouetteWidthPx().orElse(Double.NaN);
            double least = Double.parseDouble(row.get("min_px"));
            double most = Double.parseDouble(row.get("max_px"));
            boolean isRight =
                    width >= least - Math.max(1.5, 0.02 * least) && width <= most + Math.max(1.5, 0.02 * most);
            right += isRight ? 1 : 0;
            if (hasCard) {
                assertThat(isRight).as("%s: %s", row, result).isTrue();
                assertThat(result.methodComparison()
                                .orElseThrow()
                                .differenceCm()
                                .orElseThrow())
                        .isBetween(-0.1, 0.1);
            }
            if (!isRight && Math.abs(width / label - 1) > 0.06) {
                assertThat(result.confidence().orElseThrow()).as("%s", row).isLessThanOrEqualTo(0.85);
            }
        }
        assertThat(right).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * rows.size()));
    }

    @Test
    void aCardAloneGivesItsCornersAndAHandAloneNoWidth() {
        List<String> files = Shared.table("photos/sources.tsv").stream()
                .map(row -> row.get("file"))
                .filter(file -> file.matches("(card|hand)-.*"))
                .toList();

        assertThat(files).hasSizeGreaterThan(10).allSatisfy(file -> {
            boolean isCard = file.startsWith("card-");
            Measurement result = measure(builder(), file, Finger.INDEX);

            assertThat(result.failReason())
                    .contains(isCard ? FailReason.HAND_NOT_DETECTED : FailReason.CARD_NOT_DETECTED);
            assertThat(result.cardCornersPx()).hasSize(isCard ? 4 : 0);
            assertThat(result.hint()).contains(result.failReason().orElseThrow().hint());
        });
    }

    @Test
    void aDarkRedCardIsNotTakenForAWallet() {
        assertThat(measure(builder(), "red-card-flash.jpg", Finger.INDEX).warnings())
                .doesNotContain(Warning.CARD_RAISED);
    }

    @ParameterizedTest
    @CsvSource({
        "hand-one-finger.png,54,MIDDLE,finger_curled",
        "hand-one-finger.png,54,RING,finger_curled",
        "hand-one-finger.png,54,PINKY,finger_curled",
        "hand-fingers-touching.jpg,60,INDEX,fingers_touching",
        "hand-fingers-touching.jpg,60,MIDDLE,fingers_touching",
        "hand-fingers-touching.jpg,60,RING,fingers_touching",
        "hand-tattoo-and-ring.jpg,33,RING,ring_near_zone"
    })
    void theCauseOfAHardCaseIsNamed(String file, double scale, Finger finger, String cause) {
        assertThat(measure(builder().pixelsPerCm(scale), file, finger).toJson())
                .contains('"' + cause + '"')
                .doesNotContain("HIGH");
    }

    @ParameterizedTest
    @CsvSource({"hand-wrinkled.jpg,74", "hand-dark-skin-on-wood.jpg,30", "palm-down-shadows.jpg,210"})
    void deepCreasesAreNoRings(String file, double scale) {
        Measurement result = measure(builder().pixelsPerCm(scale), file, Finger.MIDDLE);

        assertThat(millimetres(result)).isBetween(14.0, 24.0);
        assertThat(result.warnings()).doesNotContain(Warning.RING_NEAR_ZONE);
    }

    @Test
    void aTattooAcrossTheZoneIsMeasuredFromRimToRim() {
        Measurement result = measure(builder().pixelsPerCm(33), "hand-tattoo-and-ring.jpg", Finger.MIDDLE);

        assertThat(result.silhouetteWidthPx().orElseThrow()).isBetween(62.0, 69.0);
    }

    private static Measurement measure(RingSizerBuilder builder, String file, Finger finger) {
        try (RingSizer sizer = builder.finger(finger).build()) {
            return sizer.measure(Shared.photo(file));
        }
    }
}
