package io.github.ringsizer.testing.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewsTest {
    @Test
    void oneHandIsSeenFromAboveAndFromEitherSide() {
        List<RenderedScene> views = Views.of(Scene.seeded(1).size(96, 128)).render();

        assertThat(views).hasSize(3);
        assertThat(views.get(0).tiltDegrees()).isLessThan(7);
        assertThat(views.get(1).leanDegrees() * views.get(2).leanDegrees()).isLessThan(-80);
        assertThat(views.get(2).widthMm(Finger.RING)).isEqualTo(views.get(0).widthMm(Finger.RING));
    }

    @Test
    void movedHandLeavesTheCardWhereItWas() {
        Settings settings = new Settings(1);
        Layout still = new Layout(settings);
        settings.handMoves = List.of(new HandMove(3, 4, 0));
        Layout moved = new Layout(settings);

        assertThat(moved.cardCorners()).isEqualTo(still.cardCorners());
        assertThat(moved.hands.get(0).wrist().minus(still.hand.wrist()).length())
                .isCloseTo(5, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.03, 0.03})
    void distortedTruthAgreesWithTheRays(double share) {
        Settings settings = new Settings(1);
        Camera ideal = Camera.aimedAt(Vec3.UP, 300, settings);
        settings.distortion = share;
        Camera camera = Camera.aimedAt(Vec3.UP, 300, settings);
        Point back = camera.project(camera.onTable(10, 20));

        assertThat(Math.hypot(back.x() - 10, back.y() - 20)).isLessThan(0.01);
        assertThat(camera.project(ideal.onTable(-0.5, -0.5)).x())
                .isCloseTo(-0.5 - share * settings.width / 2, within(1e-6));
    }
}
