package io.github.ringsizer.card;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Quad;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flat drawings in millimetres, for shapes and sizes that the rendered scenes lack. */
class DrawnCardTest {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 800;
    private static final double PIXELS_PER_MM = 4;
    private static final Color TABLE = new Color(200, 196, 188);
    private static final Color THREAD = new Color(170, 60, 60, 90);
    private static final Color BLUE = new Color(30, 70, 150);

    @ParameterizedTest
    @CsvSource({"1, 10", "4, 0", "4, 45", "4, 90", "8.1, 4"})
    void findsACardOfAnySizeAndRotation(double pixelsPerMm, double degrees) {
        List<Card> cards = cardsIn(pixelsPerMm, degrees, pen -> fill(pen, BLUE, card(0)));

        Point along =
                new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))).times(pixelsPerMm);
        Point centre = new Point((WIDTH - 1) / 2.0, (HEIGHT - 1) / 2.0);
        Point length = along.times(Card.LENGTH_MM / 2);
        Point width = along.turnedClockwise().times(Card.WIDTH_MM / 2);
        List<Point> truth = List.of(
                centre.plus(length).plus(width),
                centre.minus(length).plus(width),
                centre.minus(length).minus(width),
                centre.plus(length).minus(width));
        assertThat(Detection.of(cards, truth).errorPx()).isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"85.6, 53.98, 0", "85.6, 53.98, 8", "85.6, 42, 3.18", "70, 70, 3.18"})
    void refusesOtherCornersAndProportions(double length, double width, double radius) {
        assertThat(cardsIn(pen -> fill(pen, BLUE, roundedRectangle(0, length, width, radius))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.55, 0.92})
    void prefersAFaintCardToAPanelOfItsOwnShape(double share) {
        List<Card> cards = cardsIn(pen -> {
            fill(pen, new Color(215, 212, 205), card(0));
            fill(pen, BLUE, AffineTransform.getScaleInstance(share, share).createTransformedShape(card(0)));
        });

        assertIsTheWholeCard(cards);
    }

    @Test
    void findsACardWithChippedCorners() {
        assertIsTheWholeCard(cardsIn(pen -> {
            fill(pen, BLUE, roundedRectangle(0, Card.LENGTH_MM, Card.WIDTH_MM, 6));
            pen.clip(new Rectangle2D.Double(0, 0, 50, 50));
            fill(pen, BLUE, card(0));
        }));
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "3, 28", "6, 0", "6, 17"})
    void findsOnlyTheCardOnChecks(double checkMm, double degreesToCard) {
        assertIsTheWholeCard(cardsIn(pen -> {
            Graphics2D loom = (Graphics2D) pen.create();
            loom.rotate(Math.toRadians(degreesToCard));
            for (int i = -50; i < 50; i++) {
                fill(loom, THREAD, new Rectangle2D.Double(2 * i * checkMm, -200, checkMm, 400));
                fill(loom, THREAD, new Rectangle2D.Double(-200, 2 * i * checkMm, 400, checkMm));
            }
            fill(pen, BLUE, card(0));
        }));
    }

    @Test
    void takesAThinPrintedBorderForPartOfTheCard() {
        assertIsTheWholeCard(cardsIn(pen -> {
            fill(pen, new Color(200, 30, 30), card(0));
            fill(
                    pen,
                    BLUE,
                    roundedRectangle(0, Card.LENGTH_MM - 2, Card.WIDTH_MM - 2, CardShape.ID1.cornerRadiusMm() - 1));
        }));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2, 2.5})
    void takesAPaleBorderOnAPaleTableForPartOfTheCard(double borderMm) {
        assertIsTheWholeCard(cardsIn(pen -> {
            fill(
                    pen,
                    new Color(0, 0, 0, 30),
                    AffineTransform.getTranslateInstance(0.4, 0.4).createTransformedShape(card(0)));
            fill(pen, new Color(210, 207, 200), card(0));
            fill(pen, BLUE, roundedRectangle(0, Card.LENGTH_MM - 2 * borderMm, Card.WIDTH_MM - 2 * borderMm, 2));
        }));
    }

    @ParameterizedTest
    @CsvSource({"4, 20", "8, 50"})
    void findsAGreyCardOnLighterAndDarkerStripes(double stripeMm, double degreesToCard) {
        assertIsTheWholeCard(cardsIn(pen -> {
            Graphics2D loom = (Graphics2D) pen.create();
            loom.rotate(Math.toRadians(degreesToCard));
            for (int i = -50; i < 50; i++) {
                fill(loom, new Color(70, 80, 110), new Rectangle2D.Double(2 * i * stripeMm, -200, stripeMm, 400));
            }
            fill(pen, new Color(135, 135, 138), card(0));
        }));
    }

    @Test
    void returnsBothOfTwoCards() {
        assertThat(cardsIn(pen -> {
                    fill(pen, BLUE, card(-50));
                    fill(pen, Color.RED, card(50));
                }))
                .hasSize(2);
    }

    @Test
    void givesTheSameAnswerOnEveryThread() {
        byte[] photo = draw(PIXELS_PER_MM, 20, pen -> fill(pen, BLUE, card(0)));

        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(i -> Detection.cardsIn(photo).get(0).corners())
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 2", "2000, 1", "5, 900", "40, 30", "600, 400"})
    void findsNothingInNoiseOfAnySize(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0, 0, width, height, new Random(1).ints((long) width * height).toArray(), 0, width);

        assertThat(Detection.cardsIn(Detection.jpeg(image, 0.9f))).isEmpty();
    }

    private static void assertIsTheWholeCard(List<Card> cards) {
        assertThat(cards).hasSize(1);
        assertThat(new Quad(CardShape.ID1, cards.get(0).corners()).length() / PIXELS_PER_MM)
                .isBetween(85.3, 85.9);
    }

    private static Shape card(double x) {
        return roundedRectangle(x, Card.LENGTH_MM, Card.WIDTH_MM, CardShape.ID1.cornerRadiusMm());
    }

    private static Shape roundedRectangle(double x, double length, double width, double radius) {
        return new RoundRectangle2D.Double(x - length / 2, -width / 2, length, width, 2 * radius, 2 * radius);
    }

    private static void fill(Graphics2D pen, Color colour, Shape shape) {
        pen.setColor(colour);
        pen.fill(shape);
    }

    private static List<Card> cardsIn(Consumer<Graphics2D> drawing) {
        return cardsIn(PIXELS_PER_MM, 12, drawing);
    }

    private static List<Card> cardsIn(double pixelsPerMm, double degrees, Consumer<Graphics2D> drawing) {
        return Detection.cardsIn(draw(pixelsPerMm, degrees, drawing));
    }

    private static byte[] draw(double pixelsPerMm, double degrees, Consumer<Graphics2D> drawing) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        fill(pen, TABLE, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.translate(WIDTH / 2.0, HEIGHT / 2.0);
        pen.rotate(Math.toRadians(degrees));
        pen.scale(pixelsPerMm, pixelsPerMm);
        drawing.accept(pen);
        pen.dispose();
        return Detection.jpeg(image, 0.92f);
    }
}
