package io.github.ringsizer.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.hand.Finger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingFitTest {
    @Test
    void theZoneOrTheKnuckleDecidesWhicheverNeedsMore() {
        assertThat(RingFit.defaults().innerDiameterMm(18, 18.5)).isEqualTo(18);
        assertThat(RingFit.defaults().innerDiameterMm(18, 20)).isEqualTo(19);
        assertThat(RingFit.defaults().withKnuckleFactor(1).innerDiameterMm(18, 20))
                .isEqualTo(20);
    }

    @Test
    void allowancesAddUp() {
        assertThat(RingFit.defaults().withAllowanceMm(-0.25).withBandWidthMm(4).innerDiameterMm(18))
                .isEqualTo(17.75);
        assertThat(RingFit.defaults().withAllowanceMm(0.2).withBandWidthMm(8).innerDiameterMm(18))
                .isCloseTo(18.6, within(1e-9));
        assertThat(RingFit.defaults()
                        .withBandWidthMm(8)
                        .withWideBandAllowance(0)
                        .innerDiameterMm(18))
                .isEqualTo(18);
    }

    @Test
    void aBadFactorIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RingFit.defaults().withKnuckleFactor(95))
                .withMessageContainingAll("knuckleFactor", "95");
    }

    @Test
    void equalSettingsAreEqualValues() {
        assertThat(RingFit.defaults().withAllowanceMm(0.2))
                .isEqualTo(RingFit.defaults().withAllowanceMm(0.2))
                .isNotEqualTo(RingFit.defaults());
        assertThat(RingSize.of(17, 0.4))
                .isEqualTo(RingSize.of(17, 0.4))
                .hasSameHashCodeAs(RingSize.of(17, 0.4))
                .isNotEqualTo(RingSize.of(17, 0));
    }

    @Test
    void aStoredFitIsTheSameFit() {
        RingFit learnt = RingFit.defaults()
                .withBandWidthMm(8)
                .withAllowanceMm(1 / 3.0)
                .withSpreadMm(0.35)
                .withFinger(Finger.RING, -0.2, 0.3)
                .withMeasuredGirth(0.1, 0.2);

        assertThat(List.of(RingFit.defaults(), RingFit.defaults().withSpreadMm(0), learnt, learnt.withAllowanceMm(-2)))
                .allSatisfy(fit -> assertThat(RingFit.fromJson(fit.toJson())).isEqualTo(fit));
        assertThat(RingFit.fromJson("""
                {"fingers": {"ring": {"allowance_mm": -0.2, "spread_mm": 0.3}}, "band_width_mm": 8, "from_a_later_release": 1}"""))
                .isEqualTo(RingFit.defaults().withBandWidthMm(8).withFinger(Finger.RING, -0.2, 0.3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{}|no ring fit",
                "[|JSON",
                "{\"allowance_mm\":3}|allowanceMm",
                "{\"spread_mm\":\"wide\"}|spread_mm",
                "{\"fingers\":{\"ring\":{}}}|fingers.ring.allowance_mm"
            })
    void whatIsNoFitIsNamed(String json, String named) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RingFit.fromJson(json))
                .withMessageContaining(named);
    }
}
