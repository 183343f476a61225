package io.github.ringsizer.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.scene.HardCase;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardCasesTest {
    /** Cases that may be refused or flagged. All others must be measured. */
    private static final Set<HardCase> MAY_BE_FLAGGED = EnumSet.of(
            HardCase.SKIN_COLOURED_TABLE,
            HardCase.TATTOOS,
            HardCase.CARD_SMALL,
            HardCase.FINGERS_TOUCHING,
            HardCase.CURLED_FINGER,
            HardCase.GOLD_RING,
            HardCase.SILVER_RING,
            HardCase.DARK_RING,
            HardCase.ZONE_OUT_OF_FRAME,
            HardCase.STRONG_TILT,
            HardCase.DEFOCUS,
            HardCase.MOTION_BLUR,
            HardCase.LOW_LIGHT);

    @ParameterizedTest
    @EnumSource(HardCase.class)
    @Tag("slow")
    void isRightOrFlagged(HardCase hardCase) {
        RenderedScene scene = hardCase.apply(
                        Scene.seeded(8000 + hardCase.ordinal()).size(1536, 2048))
                .render();

        Measurement result = Fixtures.measure(Fixtures.builder(), scene.jpeg());

        if (!scene.hasCard() || !scene.hasHand()) {
            assertThat(result.failReason())
                    .contains(scene.hasCard() ? FailReason.HAND_NOT_DETECTED : FailReason.CARD_NOT_DETECTED);
        } else if (MAY_BE_FLAGGED.contains(hardCase)
                && result.confidence().orElse(0) <= 0.85
                && result.hint().isPresent()) {
            if (result.isMeasured()) {
                Fixtures.assertIntervalHolds(result, scene.widthMm(Finger.INDEX));
            }
        } else {
            assertThat(Fixtures.millimetres(result))
                    .as(result.toJson())
                    .isCloseTo(scene.widthMm(Finger.INDEX), within(0.45));
        }
    }

    @Test
    void aShadowOneMillimetreWideIsNotTakenIntoTheFinger() {
        RenderedScene scene = Scene.seeded(9002).size(1536, 2048).skinTone(3).render();

        Measurement result = Fixtures.measure(Fixtures.builder().finger(Finger.MIDDLE), scene.jpeg());

        assertThat(Fixtures.millimetres(result)).isCloseTo(scene.widthMm(Finger.MIDDLE), within(0.35));
    }
}
