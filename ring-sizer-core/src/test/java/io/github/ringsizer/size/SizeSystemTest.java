package io.github.ringsizer.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizeSystemTest {
    @ParameterizedTest
    @CsvSource({
        "ISO,50,15.92",
        "ISO,54,17.19",
        "ISO,60,19.10",
        "ISO,66,21.01",
        "US,5,15.70",
        "US,7,17.32",
        "US,9,18.95",
        "US,11,20.57",
        "JAPAN,7,15",
        "JAPAN,10,16",
        "JAPAN,13,17",
        "JAPAN,19,19",
        "HONG_KONG,6,14.1",
        "HONG_KONG,14,16.9",
        "HONG_KONG,20,19.0",
        "DIAMETER,17.5,17.5"
    })
    void matchesThePublishedDiameters(SizeSystem system, String label, double diameter) {
        assertThat(system.innerDiameterMm(label)).isCloseTo(diameter, within(0.005));
        assertThat(system.sizeOf(diameter).label()).contains(label);
    }

    @ParameterizedTest
    @CsvSource({
        "UK,J,48.75",
        "UK,L,51.25",
        "UK,N,53.75",
        "UK,T,61.25",
        "UK,N½,54.375",
        "UK,Z+1,70",
        "ITALY,10,50",
        "ITALY,14,54",
        "ITALY,20,60",
        "INDIA,10,50",
        "BRAZIL,19,59"
    })
    void matchesThePublishedCircumferences(SizeSystem system, String label, double circumference) {
        assertThat(Math.PI * system.innerDiameterMm(label)).isCloseTo(circumference, within(1e-9));
        assertThat(system.sizeOf(circumference / Math.PI).label()).contains(label);
    }

    @ParameterizedTest
    @EnumSource(SizeSystem.class)
    void everySizeRoundTrips(SizeSystem system) {
        assertThat(system.labels())
                .doesNotHaveDuplicates()
                .allSatisfy(label -> assertThat(
                                system.sizeOf(system.innerDiameterMm(label)).label())
                        .contains(label));
    }

    @ParameterizedTest
    @EnumSource(SizeSystem.class)
    void aLargerDiameterNeverGetsASmallerSizeAndAlwaysTheNearest(SizeSystem system) {
        List<String> labels = system.labels();
        double step = system.innerDiameterMm(labels.get(1)) - system.innerDiameterMm(labels.get(0));
        int previous = -1;
        for (double diameter : new Random(4).doubles(2000, 5, 35).sorted().toArray()) {
            Size size = system.sizeOf(diameter);
            int rank = size.label().map(labels::indexOf).orElse(size.isBelowRange() ? -1 : labels.size());
            assertThat(rank).isGreaterThanOrEqualTo(previous);
            size.label()
                    .ifPresent(
                            label -> assertThat(system.innerDiameterMm(label)).isCloseTo(diameter, within(step / 2)));
            previous = rank;
        }
        assertThat(previous).isEqualTo(labels.size());
    }

    @ParameterizedTest
    @EnumSource(SizeSystem.class)
    void aDiameterBeyondTheRangeIsNeverClamped(SizeSystem system) {
        assertThat(system.sizeOf(9).isBelowRange()).isTrue();
        assertThat(system.sizeOf(1e300).isAboveRange()).isTrue();
        assertThat(system.sizeOf(26).label()).isEmpty();
    }

    @Test
    void theIntervalGivesARangeOfSizes() {
        RingSize ring = RingSize.of(17.83, 0.4);

        assertThat(Stream.of(ring.smallestIn(SizeSystem.US), ring.in(SizeSystem.US), ring.largestIn(SizeSystem.US)))
                .map(Size::toString)
                .containsExactly("7", "7.5", "8");
        assertThat(Stream.of(SizeSystem.ISO, SizeSystem.UK, SizeSystem.JAPAN, SizeSystem.ITALY))
                .map(system -> ring.in(system).toString())
                .containsExactly("56", "P", "15", "16");
        assertThat(RingSize.of(17, 20).smallestIn(SizeSystem.US).isBelowRange()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -17, 0, Double.POSITIVE_INFINITY})
    void aBadDiameterIsNamed(double diameter) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SizeSystem.US.sizeOf(diameter))
                .withMessageContaining("" + diameter);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RingSize.of(diameter, 0))
                .withMessageContaining("" + diameter);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RingFit.defaults().innerDiameterMm(18, diameter))
                .withMessageContaining("" + diameter);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SizeChart.Entry("S", diameter))
                .withMessageContaining("" + diameter);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Calibration.Pair(18, diameter))
                .withMessageContaining("" + diameter);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "US;7.5;7½|7 ½|7 1/2|7-1/2|7 1⁄2|7,5|7.50|７．５|US 7.5|us7½|#7.5|7.5 US|US size 7.5|7\u00A01/2",
                "US;7;7.0|7,00| 7 |07|Size: 7|7 (US)",
                "US;0.5;½|1/2|0,5",
                "US;0;0|0.0",
                "US;11.5;11½|11 1/2",
                "UK;N;n|UK N|size n",
                "UK;U;u|UK U",
                "UK;N½;N 1/2|n1/2|N.5|N ½|ｎ½",
                "UK;Z½;Z 1/2|Z1/2|Z+1/2",
                "UK;Z+1;z+1|Z + 1|Z1",
                "UK;Z+1½;Z+1 1/2|Z+1.5|z1½",
                "ISO;54;54.0|EU 54|JIS 54",
                "JAPAN;13;１３号|#13|JP 13",
                "ITALY;14;14,0|IT 14"
            })
    void aSizeIsReadAsPeopleTypeIt(SizeSystem system, String label, String spellings) {
        assertThat(spellings.split("\\|", -1))
                .allSatisfy(typed -> assertThat(
                                system.sizeOf(system.innerDiameterMm(typed)).label())
                        .contains(label));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "US;|seven|7.25|7¼|7 3/4|11/2|7 5|7.5.0|-7|17|75|7-8|7e0|UK 7|N|7²|1²|7,500",
                "UK;NN|N+1|Z+7|Z+0|Z+6½|Z+11/2|US N",
                "ISO;54.5|40|17.2",
                "JAPAN;US 7|JIS 13|13½|0"
            })
    void nonsenseAndSizesThatTheSystemLacksAreNamed(SizeSystem system, String spellings) {
        assertThat(spellings.split("\\|", -1))
                .allSatisfy(typed -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> system.innerDiameterMm(typed))
                        .withMessageContaining("no size \"" + typed + "\""));
    }

    @Test
    void anUnknownLabelIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SizeSystem.UK.innerDiameterMm("7"))
                .withMessageContaining("\"7\"");
    }
}
