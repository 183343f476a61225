package io.github.ringsizer.testing.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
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
        assertOutlines(crisp(seed).bony(), Anatomy.FINGERS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20, -20})
    void squareOutlinesAgreeWithTheProjection(double lean) {
        assertOutlines(crisp(2).squareFingers().lean(lean).noCard(), List.of(Finger.INDEX));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20, -20, 45})
    void squareSilhouetteTouchesItsSuperellipse(double lean) {
        Section section = new Section(2.6, 1.1, 7);
        Vec3 ahead = Vec3.heading(0);
        Limb limb = new Limb(1, 0, ahead.times(-20), 9, ahead.times(20), 9).sections(section, section);
        Vec3 outward = Vec3.heading(90).turnedAbout(ahead, lean);
        double halfWidth = 0;
        double reach = 0;
        for (double angle = 0; angle < 360; angle += 0.1) {
            Vec3 on = Vec3.UP.turnedAbout(ahead, angle);
            double size = Math.pow(Math.pow(Math.abs(on.x()), 2.6) + Math.pow(Math.abs(on.z() / 1.1), 2.6), 1 / 2.6);
            Vec3 point = on.times(1 / size).turnedAbout(ahead, -7);
            halfWidth = Math.max(halfWidth, point.x());
            reach = Math.max(reach, point.dot(outward));
        }
        Vec3 toEye = outward.cross(ahead);
        Limb.Probe probe = new Limb.Probe();

        limb.pass(toEye.times(300).plus(outward, 9 * reach / halfWidth), toEye.times(-1), probe);

        assertThat(probe.distance).isCloseTo(0, within(0.002));
    }

    @Test
    void archRaisesTheZoneAndLeavesTheWidth() {
        RenderedScene flat = thumbnail(6).render();
        RenderedScene arched = thumbnail(6).arched(12).lean(-15).render();

        assertThat(arched.axisHeightMm(Finger.RING) - flat.axisHeightMm(Finger.RING))
                .isCloseTo(12, within(1e-9));
        assertThat(arched.widthMm(Finger.RING)).isEqualTo(flat.widthMm(Finger.RING));
        assertThat(arched.leanDegrees()).isCloseTo(-15, within(1e-9));
    }

    @Test
    void cardOnHandHidesIt() {
        Scene scene = thumbnail(7).cardOnHand().noise(0);
        RenderedScene pale = scene.skinTone(1).render();
        Point centre = pale.cardCorners().get(0).toward(pale.cardCorners().get(2), 0.5);

        assertThat(pale.cardHeightMm()).isBetween(25.0, 50.0);
        assertThat(red(pale.image(), centre))
                .isEqualTo(red(scene.skinTone(6).render().image(), centre));
    }

    @Test
    void everySavedFormKeepsTheCard() throws IOException {
        for (Saved form : Saved.values()) {
            SavedPhoto photo = form.of(thumbnail(8));
            BufferedImage saved = ImageIO.read(new ByteArrayInputStream(photo.jpeg()));
            for (Point corner : photo.scene().cardCorners()) {
                assertThat(photo.locate(corner).x()).as(form.label()).isBetween(0.0, saved.getWidth() - 1.0);
                assertThat(photo.locate(corner).y()).as(form.label()).isBetween(0.0, saved.getHeight() - 1.0);
            }
        }
    }

    private static void assertOutlines(Scene crisp, List<Finger> fingers) {
        RenderedScene scene = crisp.render();
        BufferedImage onDark = scene.image();
        BufferedImage onGrey = crisp.table(Table.GREY).render().image();
        // The skin's shading cancels in the difference, which leaves how much of the table shows.
        ToDoubleFunction<Point> light = at -> red(onGrey, at) - red(onDark, at);

        for (Finger finger : fingers) {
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

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void widthIsConstantOverTheZone(boolean square) {
        for (long seed = 0; seed < 200; seed++) {
            Settings settings = new Settings(seed);
            settings.squareFingers = square;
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
