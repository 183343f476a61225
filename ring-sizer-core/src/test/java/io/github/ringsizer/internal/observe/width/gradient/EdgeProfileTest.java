package io.github.ringsizer.internal.observe.width.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EdgeProfileTest {
    private static final double[] SKIN = {1, 0.7, 0.5};
    private static final double[] BEIGE = {1, 0.78, 0.6};
    private static final double[] GREY = {0.75, 0.75, 0.75};

    @Test
    void underAContactShadowTheEdgeIsTheFallIntoItNotTheClimbOutOfIt() {
        EdgeProfile profile = profile(4, BEIGE, 0.40, 0.38, 0.35, 0.25, 0.16, 0.19, 0.25, 0.32, 0.40, 0.48, 0.55);

        assertThat(profile.contactShadowEdge().orElseThrow()).isBetween(3.0, 4.0);
    }

    @Test
    void aDarkRimBeforeABrightTableIsNoContactShadow() {
        assertThat(profile(5, BEIGE, 0.40, 0.38, 0.35, 0.30, 0.24, 0.50, 0.78, 0.80, 0.80, 0.80, 0.80)
                        .contactShadowEdge())
                .isEmpty();
    }

    @Test
    void anEdgeEndsWhereItsHueHasTurnedThoughAThinShadowEndsFurtherOut() {
        EdgeProfile profile = profile(5, GREY, 0.35, 0.35, 0.34, 0.32, 0.30, 0.27, 0.27, 0.35, 0.60, 0.80, 0.80);

        assertThat(profile.reach()).isEqualTo(1);
        assertThat(profile.levels()[10]).isEqualTo(profile.levels()[6]);
    }

    /** Skin up to sample {@code edge}, then the table, each scaled by a brightness. */
    private static EdgeProfile profile(int edge, double[] table, double... brightness) {
        double[][] colours = new double[brightness.length][];
        Arrays.setAll(
                colours,
                i -> Arrays.stream(i < edge ? SKIN : table)
                        .map(level -> level * brightness[i])
                        .toArray());
        return new EdgeProfile(List.<double[][]>of(colours), 3, true, 1);
    }
}
