package io.github.ringsizer.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Shared;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Edges on real hands with no card, against model-made labels. */
class RealHandsTest {
    @Test
    void widthsAreRightAndAlarmsAreTrue() {
        Map<String, List<Measurement>> hands = new HashMap<>();
        List<String> off = new ArrayList<>();
        List<String> falseAlarms = new ArrayList<>();
        for (Map<String, String> row : Shared.table("hands/fingers.tsv")) {
            Measurement result = hands.computeIfAbsent(row.get("file"), file -> measureAll(row)).stream()
                    .filter(each -> each.finger().name().equalsIgnoreCase(row.get("finger")))
                    .findFirst()
                    .orElseThrow();
            boolean isOff = isOff(result, row);
            if (isOff) {
                off.add(row.toString());
            }
            if (isFalseAlarm(result, row)) {
                falseAlarms.add(row.toString());
            }
            if (isOff || row.get("gap").equals("touching") || row.get("ring").equals("worn")) {
                assertThat(result.confidenceLevel().orElse(ConfidenceLevel.LOW))
                        .as("%s", row)
                        .isNotEqualTo(ConfidenceLevel.HIGH);
            }
        }
        assertThat(hands).hasSizeGreaterThanOrEqualTo(14);
        assertThat(off).hasSizeLessThanOrEqualTo(1);
        assertThat(falseAlarms).isEmpty();
    }

    @Test
    void aLittleFingerBesideItsShadowIsAsWideInTheHeicAsInTheJpeg() {
        try (RingSizer sizer = Fixtures.builder().finger(Finger.PINKY).build()) {
            assertThat(Fixtures.millimetres(sizer.measure(Shared.photo("palm-down-shadows.heic"))))
                    .isCloseTo(Fixtures.millimetres(sizer.measure(Shared.photo("palm-down-shadows.jpg"))), within(0.2));
        }
    }

    private static List<Measurement> measureAll(Map<String, String> row) {
        try (RingSizer sizer = Fixtures.builder()
                .pixelsPerCm(Double.parseDouble(row.get("px_per_cm")))
                .build()) {
            return sizer.measureAll(PhotoSource.of(Shared.file("hands/" + row.get("file"))));
        }
    }

    private static boolean isOff(Measurement result, Map<String, String> row) {
        return !row.get("width_px").equals("-")
                && 100 * Math.abs(result.silhouetteWidthPx().orElse(0) / Double.parseDouble(row.get("width_px")) - 1)
                        > Double.parseDouble(row.get("within_percent"));
    }

    private static boolean isFalseAlarm(Measurement result, Map<String, String> row) {
        boolean ring = result.warnings().contains(Warning.RING_NEAR_ZONE)
                || result.failReason().filter(FailReason.RING_ON_FINGER::equals).isPresent();
        return (ring && row.get("ring").equals("bare"))
                || (result.warnings().contains(Warning.FINGERS_TOUCHING)
                        && row.get("gap").equals("apart"));
    }
}
