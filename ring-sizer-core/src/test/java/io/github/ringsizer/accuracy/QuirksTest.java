package io.github.ringsizer.accuracy;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Scores;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.scene.Exif;
import io.github.ringsizer.testing.scene.RenderedScene;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hands, cards and files as people have them. */
class QuirksTest {
    private static final double TRUE_MM = SCENE.widthMm(Finger.INDEX);

    @ParameterizedTest
    @CsvSource({"0.08,0.32,0.8", "0.12,0.3,1.5", "0.28,0.52,1"})
    void aPlasterOnTheZoneOrTheKnuckleIsNoticed(double from, double to, double thicknessMm) {
        Measurement result = measure(builder(), Fixtures.indexInPlaster(from, to, thicknessMm));

        assertThat(result.hintCode()).contains("finger_covered");
        assertThat(result.confidenceLevel()).get().isNotEqualTo(ConfidenceLevel.HIGH);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void palePatchesAreNoRing(int seed) {
        BufferedImage image = SCENE.image();
        Random random = new Random(seed);
        Graphics2D pen = image.createGraphics();
        pen.setColor(new Color(0xF0D8C8));
        for (int patch = 0; patch < 9; patch++) {
            double radius = Fixtures.indexWidthPx() * (0.1 + 0.15 * random.nextDouble());
            Point centre = SCENE.axisPoint(Finger.INDEX, 0.35 * random.nextDouble())
                    .plus(new Point((2 * random.nextDouble() - 1) * (0.45 * Fixtures.indexWidthPx() - radius), 0));
            pen.fillOval(
                    (int) (centre.x() - radius), (int) (centre.y() - radius), (int) (2 * radius), (int) (2 * radius));
        }
        Measurement result = measure(builder(), image);

        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.3));
        assertThat(result.warnings()).doesNotContain(Warning.RING_NEAR_ZONE, Warning.FINGER_COVERED);
    }

    @Test
    void aShortenedFingerWhoseZoneIsThereIsMeasured() {
        Measurement result = measure(endingAt(0.55), withoutTheIndexBeyond(0.55));

        assertThat(millimetres(result)).isCloseTo(TRUE_MM, within(0.4));
        assertThat(result.zoneCenterPx().orElseThrow().distanceTo(SCENE.zoneCentre(Finger.INDEX)))
                .isLessThan(0.2 * Fixtures.indexWidthPx());
    }

    @Test
    void aMissingFingerIsNotToldToStraighten() {
        Measurement result = measure(endingAt(0.05), withoutTheIndexBeyond(0.05));

        assertThat(result.isMeasured()).isFalse();
        assertThat(result.hint().orElseThrow()).contains("another finger").doesNotContainIgnoringCase("straighten");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.94, 0.97, 1.06})
    void aStretchedPictureGivesTheSameWidth(double factor) {
        assertThat(millimetres(measure(builder(), Pictures.stretched(SCENE.image(), factor))))
                .isCloseTo(TRUE_MM, within(0.3));
    }

    @Test
    void aPhotoThatWasOnlyMadeSmallerIsNoCrop() {
        Exif kept = Exif.empty().focalLength35mm(26).size(1536, 2048);
        Measurement whole = measure(builder());
        Measurement smaller = measure(builder(), kept.into(Pictures.jpeg(Pictures.scaled(SCENE.image(), 0.625), 0.9)));

        assertThat(millimetres(smaller)).isCloseTo(millimetres(whole), within(0.15));
        assertThat(smaller.uncertaintyCm().orElseThrow())
                .isCloseTo(whole.uncertaintyCm().orElseThrow(), within(0.015));
    }

    @ParameterizedTest
    @ValueSource(ints = {-20, 20})
    void theZoneStaysWhereALeaningViewHidesAWeb(int lean) {
        RenderedScene scene =
                Fixtures.EASY.size(1080, 1440).squareFingers().lean(lean).render();
        try (RingSizer sizer = builder().build()) {
            assertThat(sizer.measureAll(PhotoSource.of(scene.jpeg())))
                    .hasSize(4)
                    .allSatisfy(result -> assertThat(
                                    result.zoneCenterPx().orElseThrow().distanceTo(scene.zoneCentre(result.finger())))
                            .as("%s", result.finger())
                            .isLessThan(0.25 * result.silhouetteWidthPx().orElseThrow()));
        }
    }

    @Test
    void noSharedQuirkIsConfidentlyWrongOrBlamedOnARing() {
        Scores scores = new Scores();
        try (RingSizer sizer = builder().build()) {
            for (Map<String, String> row : Shared.table("quirks/truth.tsv")) {
                List<Measurement> results = sizer.measureAll(PhotoSource.of(Shared.file("quirks/" + row.get("file"))));
                scores.add(results, Shared.widths(row));
                assertThat(row.get("ring_mm").isEmpty() && results.get(2).isMeasured())
                        .as("a missing finger is measured")
                        .isFalse();
                assertThat(results)
                        .as(row.get("file"))
                        .noneMatch(result -> result.toJson().matches(".*(ring_near_zone|ring_on_finger).*"));
                assertThat(results.get(2).warnings().contains(Warning.FINGER_COVERED))
                        .as(row.get("file"))
                        .isEqualTo(row.get("file").startsWith("plaster"));
            }
        }

        scores.assertHonest(0.9, 1);
    }

    @Test
    void aSharedFrameWithMoreContrastIsReady() {
        try (RingSizer sizer = builder().build()) {
            assertThat(sizer.preview(PhotoSource.of(Shared.file("quirks/contrast-0.1_down.jpg")), Finger.RING)
                            .cue())
                    .isEmpty();
        }
    }

    /** The landmarks crowd into what is left of the finger, as the hand model's do. */
    private static RingSizerBuilder endingAt(double share) {
        Point end = SCENE.axisPoint(Finger.INDEX, share - 0.05);
        return Fixtures.truthful().handLandmarker(Fixtures.handWith(points -> {
            points.set(6, points.get(5).toward(end, 0.65));
            points.set(7, points.get(5).toward(end, 0.9));
            points.set(8, end);
        }));
    }

    private static BufferedImage withoutTheIndexBeyond(double share) {
        BufferedImage image = SCENE.image();
        Point table = SCENE.axisPoint(Finger.INDEX, 1.25);
        Pictures.stroke(
                image,
                new Color(image.getRGB((int) table.x(), (int) table.y())),
                1.4 * Fixtures.indexWidthPx(),
                SCENE.axisPoint(Finger.INDEX, share),
                table);
        return image;
    }
}
