package io.github.ringsizer.testing.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneTest {
    @Test
    void sameSeedGivesSameBytes() {
        assertThat(thumbnail(1).render().jpeg())
                .isEqualTo(thumbnail(1).render().jpeg())
                .isNotEqualTo(thumbnail(2).render().jpeg());
    }

    @Test
    void setterLeavesOtherDrawsAlone() {
        RenderedScene drawn = thumbnail(3).render();
        RenderedScene changed =
                thumbnail(3).table(Table.SKIN).skinTone(2).bony().render();

        assertThat(changed.widthMm(Finger.RING)).isEqualTo(drawn.widthMm(Finger.RING));
        assertThat(changed.hand().landmarks()).isEqualTo(drawn.hand().landmarks());
        assertThat(changed.tiltDegrees()).isEqualTo(drawn.tiltDegrees());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void outlinesAgreeWithTheProjection(long seed) {
        RenderedScene scene = crisp(seed).bony().render();
        BufferedImage onDark = scene.image();
        BufferedImage onGrey = crisp(seed).bony().table(Table.GREY).render().image();
        // The skin's shading cancels in the difference, which leaves how much of the table shows.
        ToDoubleFunction<Point> light = at -> red(onGrey, at) - red(onDark, at);

        for (Finger finger : Anatomy.FINGERS) {
            List<Point> edges = scene.zoneEdges(finger);
            Point outward = edges.get(0).minus(edges.get(1)).unit();
            Point along = scene.axisPoint(finger, 0.22).minus(scene.zoneCentre(finger));
            double excessPx = overshoot(light, edges.get(0), outward, along)
                    + overshoot(light, edges.get(1), outward.times(-1), along);
            double mmPerPx = scene.widthMm(finger) / edges.get(0).distanceTo(edges.get(1));
            assertThat(excessPx * mmPerPx).as("%s", finger).isCloseTo(0, within(0.02));
        }
    }

    @Test
    void cardLiesBetweenItsCorners() {
        RenderedScene scene = crisp(4).noHand().tilt(0).render();
        BufferedImage image = scene.image();
        ToDoubleFunction<Point> light = at -> red(image, at);
        List<Point> corners = scene.cardCorners();

        for (int i = 0; i < 4; i++) {
            Point side = corners.get((i + 1) % 4).minus(corners.get(i));
            Point middle = corners.get(i).plus(side.times(0.5));
            Point outward = side.unit().turnedClockwise().times(-1);
            boolean rimShows =
                    outward.dot(new Point(image.getWidth() / 2.0, image.getHeight() / 2.0).minus(middle)) > 0;
            if (!rimShows) {
                assertThat(overshoot(light, middle, outward, side.times(0.2))).isCloseTo(0, within(0.05));
            }
        }
    }

    @Test
    void widthIsConstantOverTheZone() {
        for (long seed = 0; seed < 200; seed++) {
            Settings settings = new Settings(seed);
            settings.knuckleLow = 1.12;
            settings.knuckleHigh = 1.12;
            Anatomy anatomy = new Anatomy(settings);
            HandSurface surface = new HandSurface(anatomy);
            Vec3 down = Vec3.UP.times(-1);
            for (Digit finger : anatomy.digits.subList(1, 5)) {
                for (double share : new double[] {0.1, 0.15, 0.2, 0.25, 0.27}) {
                    for (int side = -1; side <= 1; side += 2) {
                        Vec3 above = finger.at(finger.free(share))
                                .plus(finger.direction().cross(Vec3.UP), side * finger.width() / 2)
                                .atHeight(300);
                        surface.narrowTo(above, down, 0);
                        assertThat(surface.clearance(above, down))
                                .as("seed %d at %s", seed, share)
                                .isCloseTo(0, within(0.005));
                    }
                }
            }
        }
    }

    @Test
    void everyHardCaseChangesThePicture() {
        Scene ordinary = Scene.seeded(5).size(120, 160).table(Table.GREY).cardPrint(CardPrint.PLAIN);
        byte[] plain = ordinary.render().jpeg();

        for (HardCase hardCase : HardCase.values()) {
            assertThat(hardCase.apply(ordinary).render().jpeg())
                    .as(hardCase.label())
                    .isNotEqualTo(plain);
        }
    }

    private static Scene thumbnail(long seed) {
        return Scene.seeded(seed).size(240, 320);
    }

    private static Scene crisp(long seed) {
        return Scene.seeded(seed)
                .size(1536, 2048)
                .table(Table.DARK)
                .skinTone(1)
                .cardColour(CardColour.WHITE)
                .cardPrint(CardPrint.PLAIN)
                .defocus(0)
                .noise(0);
    }

    /** How far past an edge the inside reaches, in pixels, averaged over a stretch to either side. */
    private static double overshoot(ToDoubleFunction<Point> light, Point edge, Point outward, Point stretch) {
        int lines = 40;
        int steps = 60;
        double reach = 1.5;
        double sum = 0;
        for (int line = 0; line < lines; line++) {
            Point centre = edge.plus(stretch.times((2 * line + 1.0) / lines - 1));
            double inside = light.applyAsDouble(centre.plus(outward.times(-reach)));
            double outside = light.applyAsDouble(centre.plus(outward.times(reach)));
            for (int step = 0; step < steps; step++) {
                Point at = centre.plus(outward.times(reach * ((2 * step + 1.0) / steps - 1)));
                sum += (light.applyAsDouble(at) - outside) / (inside - outside);
            }
        }
        return reach * (2 * sum / (lines * steps) - 1);
    }

    private static double red(BufferedImage image, Point at) {
        double sum = 0;
        for (int y = (int) at.y(); y <= at.y() + 1; y++) {
            for (int x = (int) at.x(); x <= at.x() + 1; x++) {
                double weight = (1 - Math.abs(x - at.x())) * (1 - Math.abs(y - at.y()));
                sum += weight * Rgb.linear(image.getRGB(x, y) >> 16 & 255);
            }
        }
        return sum;
    }
}
