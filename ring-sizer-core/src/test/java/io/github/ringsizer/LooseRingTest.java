package io.github.ringsizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import io.github.ringsizer.card.Card;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.RingVerdict;
import io.github.ringsizer.internal.verdict.SizedRing;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.testing.Fixtures;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A path-traced silver band on a card, and what can be painted onto its photos. */
class LooseRingTest {
    private static final double TRUE_MM = 15.99;
    private static final double TRUE_BAND_MM = 5.8;

    /** The ring's middle in the photo from above, and a bare place on the table, with the pixels that hold the ring around each. */
    private static final Point RING = new Point(629, 548);

    private static final Point TABLE = new Point(540, 930);
    private static final int REACH = 76;

    private static final List<PhotoSource> VIEWS = Stream.of("a", "b", "c")
            .map(view -> PhotoSource.of(Path.of("../samples/ring/ring-" + view + ".jpg")))
            .toList();
    private static final RingSizer SIZER = builder().build();
    private static final RingMeasurement MEASURED = SIZER.measureRing(VIEWS);

    @AfterAll
    static void close() {
        SIZER.close();
    }

    @Test
    void threeViewsGiveItsSizeAndItsBandWithNoHandModel() {
        RingSize size = MEASURED.ringSize().orElseThrow();

        assertThat(size.innerDiameterMm())
                .isCloseTo(TRUE_MM, within(0.15))
                .isEqualTo(MEASURED.measuredDiameterMm().orElseThrow());
        assertThat(size.uncertaintyMm()).isBetween(Math.abs(size.innerDiameterMm() - TRUE_MM), 0.45);
        assertThat(MEASURED.bandWidthMm().orElseThrow()).isCloseTo(TRUE_BAND_MM, within(1.0));
        assertThat(MEASURED.confidenceLevel()).contains(ConfidenceLevel.HIGH);
        assertThat(MEASURED.warnings()).isEmpty();
    }

    @Test
    void onePhotoIsEnoughAndCountsOnceHoweverOftenItIsSent() {
        RingMeasurement one = SIZER.measureRing(VIEWS.subList(0, 1));
        RingSize size = one.ringSize().orElseThrow();

        assertThat(size.uncertaintyMm())
                .isGreaterThan(Math.abs(size.innerDiameterMm() - TRUE_MM))
                .isGreaterThan(MEASURED.ringSize().orElseThrow().uncertaintyMm());
        assertThat(SIZER.measureRing(List.of(VIEWS.get(0), VIEWS.get(0), PhotoSource.of(new byte[0]))))
                .isEqualTo(one);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoRingsAreNamedEvenIfTheyTouch(boolean touching) {
        RingMeasurement result = measure(painted(pen -> {
            if (touching) {
                pen.clip(new Ellipse2D.Double(RING.x() - 164, RING.y() - 55, 110, 110));
            }
            copy(pen, touching ? RING.minus(new Point(109, 0)) : TABLE, 1, 1);
        }));

        assertThat(result.failReason()).contains(FailReason.SEVERAL_RINGS);
        assertThat(result.hint(Locale.GERMAN)).get().asString().contains("nur einen Ring");
    }

    @Test
    void aPrintedCircleAndACoinAreNoRings() {
        BufferedImage table = Fixtures.EASY.noHand().render().image();
        Point centre = Line.centroid(Fixtures.EASY.noHand().render().cardCorners());
        int radius = (int) (9 * Fixtures.SCENE.focalLengthPx() / Fixtures.SCENE.distanceMm());
        Graphics2D pen = table.createGraphics();
        pen.setColor(new Color(0xC8A850));
        pen.setStroke(new BasicStroke(radius / 5f));
        pen.drawOval((int) centre.x() - 2 * radius - 9, (int) centre.y() - radius, 2 * radius, 2 * radius);
        pen.fillOval((int) centre.x() + 9, (int) centre.y() - radius, 2 * radius, 2 * radius);

        assertThat(measure(table).failReason()).contains(FailReason.RING_NOT_DETECTED);
    }

    @Test
    void aBentRingGetsItsMeanDiameterAndAWarning() {
        RingMeasurement result = measure(painted(pen -> copy(pen, RING, 1.05, 0.95)));

        assertThat(result.warnings()).contains(Warning.RING_OUT_OF_ROUND);
        assertThat(result.confidenceLevel()).contains(ConfidenceLevel.MEDIUM);
        assertThat(result.measuredDiameterMm().orElseThrow()).isCloseTo(TRUE_MM, within(0.3));
    }

    @Test
    void photosOfTwoDifferentRingsGiveNoSize() {
        RingMeasurement result =
                SIZER.measureRing(List.of(VIEWS.get(1), PhotoSource.of(painted(pen -> copy(pen, RING, 1.12, 1.12)))));

        assertThat(result.warnings()).contains(Warning.PHOTOS_DISAGREE);
        assertThat(result.confidenceLevel()).contains(ConfidenceLevel.LOW);
    }

    @Test
    void aSecondCardOfAnotherSizeIsNamed() {
        CardDetector twoCards = photo -> {
            Card card = CardDetector.standard().detect(photo).get(0);
            return List.of(
                    card,
                    Card.of(
                            card.corners().stream()
                                    .map(corner -> corner.toward(TABLE, 0.2))
                                    .toList(),
                            1,
                            0.3));
        };
        try (RingSizer sizer = builder().cardDetector(twoCards).build()) {
            assertThat(sizer.measureRing(VIEWS).warnings()).contains(Warning.CARDS_DISAGREE);
        }
    }

    @Test
    void noHintSpeaksOfAHand() {
        RingMeasurement result = measure(new BufferedImage(640, 480, BufferedImage.TYPE_BYTE_GRAY));

        assertThat(result.failReason()).contains(FailReason.CARD_NOT_DETECTED);
        assertThat(result.hintCode()).contains("too_dark");
        assertThat(measure(Fixtures.EASY.noHand().noCard().render().image()).hint())
                .get()
                .asString()
                .contains("card", "ring")
                .doesNotContain("hand");
    }

    @Test
    void onlyAnotherBandChangesTheSizeThatIsSent() {
        double own = MEASURED.measuredDiameterMm().orElseThrow();
        ToDoubleFunction<RingFit> added =
                fit -> SIZER.refit(MEASURED, fit).ringSize().orElseThrow().innerDiameterMm() - own;

        assertThat(added.applyAsDouble(RingFit.defaults().withAllowanceMm(0.5))).isZero();
        assertThat(added.applyAsDouble(RingFit.defaults().withBandWidthMm(10)))
                .isCloseTo(0.1 * (10 - TRUE_BAND_MM), within(0.1));
        assertThat(added.applyAsDouble(RingFit.defaults().withBandWidthMm(2)))
                .isCloseTo(0.1 * (4 - TRUE_BAND_MM), within(0.1));
    }

    @Test
    void aResultIsStoredWithItsChancesAndALaterReleasesKeys() {
        SizeChart chart = SizeChart.of(List.of(new SizeChart.Entry("S", 16), new SizeChart.Entry("M", 16.8)));
        try (RingSizer shop = builder().sizeChart(chart).build()) {
            RingMeasurement live = shop.refit(MEASURED, shop.ringFit());
            String later = live.toJson().replaceFirst("\\{", "{\"metal\":\"silver\",");

            assertThat(live.chartMatch().orElseThrow().chances().get("S")).isGreaterThan(0.9);
            assertThat(RingMeasurement.fromJson(later)).isEqualTo(live);
            assertThat(JsonParser.parseString(RingMeasurement.fromJson(later).toJson()))
                    .isEqualTo(JsonParser.parseString(later));
            assertThat(shop.refit(RingMeasurement.fromJson(later), shop.ringFit()))
                    .isEqualTo(live);
            assertThat(new Gson().fromJson(new Gson().toJson(live), RingMeasurement.class))
                    .isEqualTo(live);
        }
    }

    @Test
    void aChangedResultOrAFingersIsRefused() {
        assertThatThrownBy(() ->
                        RingMeasurement.fromJson(MEASURED.toJson().replace("_diameter_mm\":1", "_diameter_mm\":2")))
                .hasMessageContaining("contradicts");
        assertThatThrownBy(() ->
                        RingMeasurement.fromJson(SIZER.measure(new byte[0]).toJson()))
                .hasMessageContaining("no ring's result");
        assertThatThrownBy(() -> SIZER.measureRing(List.of())).hasMessageContaining("1 to 12");
    }

    @Test
    void theOverlayBlanksTheCardAndTheHoleButSparesTheBand() {
        BufferedImage overlay = SIZER.ringOverlay(VIEWS.get(0));
        IntUnaryOperator beside =
                right -> overlay.getRGB((int) ((RING.x() + right) / 0.9), (int) (RING.y() / 0.9)) & 0xFFFFFF;

        assertThat(List.of(beside.applyAsInt(0), beside.applyAsInt(-2 * REACH))).containsOnly(0x787878);
        assertThat(beside.applyAsInt(-49) & 0xFF)
                .isCloseTo(fromAbove().getRGB((int) RING.x() - 49, (int) RING.y()) & 0xFF, within(20))
                .isGreaterThan(0x78 + 40);
    }

    @Test
    void aRingAndItsWearersFingerAreAnOrder() {
        try (RingSizer hands = Fixtures.builder().build()) {
            Measurement finger = hands.measure(Fixtures.SCENE.jpeg());
            double own = finger.ringSize().orElseThrow().innerDiameterMm();
            List<KeptRing> orders = IntStream.range(0, 40)
                    .mapToObj(i -> KeptRing.of(finger, ofDiameter(own + 0.5 + 0.01 * (i - 20))))
                    .toList();
            double wideBand = 0.1 * (MEASURED.bandWidthMm().orElseThrow() - 4);

            assertThat(hands.learnFit(orders).allowanceMm(Finger.INDEX)).isCloseTo(0.5 - wideBand, within(0.15));
            assertThatThrownBy(() -> KeptRing.of(finger, SIZER.measureRing(List.of(PhotoSource.of(new byte[0])))))
                    .hasMessageContaining("no size");
        }
    }

    private static RingMeasurement ofDiameter(double mm) {
        SizedRing old = MEASURED.sized().orElseThrow();
        SizedRing other = new SizedRing(
                new Width(mm, old.diameter().error()),
                old.bandWidth(),
                old.ring(),
                old.match(),
                old.confidence(),
                old.used());
        return new RingMeasurement(new RingVerdict(new Outcome.Made<>(other), List.of()), Optional.empty());
    }

    private static RingSizerBuilder builder() {
        return RingSizer.builder().handLandmarker(photo -> {
            throw new AssertionError("A hand was looked for");
        });
    }

    private static RingMeasurement measure(BufferedImage image) {
        return SIZER.measureRing(List.of(PhotoSource.of(image)));
    }

    private static BufferedImage fromAbove() {
        return VIEWS.get(0).read().overview(1440).toImage();
    }

    private static BufferedImage painted(Consumer<Graphics2D> painter) {
        BufferedImage image = fromAbove();
        painter.accept(image.createGraphics());
        return image;
    }

    /** Paints the ring and what lies just around it, stretched. */
    private static void copy(Graphics2D pen, Point to, double across, double down) {
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        pen.translate(to.x(), to.y());
        pen.scale(across, down);
        pen.clip(new Ellipse2D.Double(-REACH, -REACH, 2 * REACH, 2 * REACH));
        pen.drawImage(fromAbove(), (int) -RING.x(), (int) -RING.y(), null);
    }
}
