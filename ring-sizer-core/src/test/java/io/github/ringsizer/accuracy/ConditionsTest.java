package io.github.ringsizer.accuracy;

import static io.github.ringsizer.testing.Fixtures.EASY;
import static io.github.ringsizer.testing.Fixtures.SCENE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Conditions;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import io.github.ringsizer.testing.scene.Table;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wallets, glare, blinds, gloves and movement: each gives an interval that holds, or a hint that names it. */
class ConditionsTest {
    private static final RingSizer SIZER = Fixtures.builder().build();
    private static final List<RenderedScene> SCENES = Stream.of(Table.WOOD, Table.GREY, Table.CLOTH)
            .map(table -> Scene.seeded(7500 + table.ordinal())
                    .size(1080, 1440)
                    .table(table)
                    .exif(false)
                    .render())
            .toList();

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 9})
    void aCardInAHolderOrOnAWalletIsNamed(double marginMm) {
        for (RenderedScene scene : SCENES) {
            Measurement result = SIZER.measure(Conditions.onLeather(scene, marginMm));

            Fixtures.assertIntervalHolds(result, scene.widthMm(Finger.INDEX));
            assertThat(result.hintCode()).contains("card_raised");
            assertThat(result.confidenceLevel()).contains(ConfidenceLevel.LOW);
        }
    }

    @Test
    void glareOverASideSeldomCostsTheCard() {
        int found = 0;
        for (RenderedScene scene : SCENES) {
            for (double sigmaMm : new double[] {9, 14}) {
                Measurement result = SIZER.measure(Conditions.underGlare(scene, sigmaMm));
                if (result.cardDetected()) {
                    found++;
                    Fixtures.assertIntervalHolds(result, scene.widthMm(Finger.INDEX));
                }
            }
        }
        assertThat(found).isGreaterThanOrEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"18,30", "30,100"})
    void sunThroughBlindsDoesNotMoveTheCard(double periodMm, double degrees) {
        for (RenderedScene scene : SCENES) {
            Measurement result = SIZER.measure(Conditions.underBlinds(scene, periodMm, degrees));

            assertThat(result.cardCornersPx())
                    .hasSize(4)
                    .allMatch(corner -> scene.cardCorners().stream().anyMatch(truth -> truth.distanceTo(corner) < 3));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.03,0.02", "-0.02,-0.01"})
    void aRollingShutterIsNotBlamedOnTheCard(double shear, double stretch) {
        for (RenderedScene scene : SCENES) {
            Measurement result = SIZER.measure(Conditions.rolled(scene, shear, stretch));

            Fixtures.assertIntervalHolds(result, scene.widthMm(Finger.INDEX));
            assertThat(result.warnings()).doesNotContain(Warning.CARD_UNCERTAIN);
        }
    }

    @Test
    void aGloveAndAGreyPhotoAreNamed() {
        assertThat(SIZER.measure(Conditions.gloved(SCENE)).hintCode()).contains("finger_covered");
        assertThat(SIZER.measure(Pictures.as(SCENE.image(), BufferedImage.TYPE_BYTE_GRAY))
                        .hintCode())
                .contains("greyscale");
    }

    @Test
    void aHandThatMovedBesideASharpCardIsCalledBlurry() {
        BufferedImage smeared = EASY.noCard().motionBlur(18).render().image();
        Polygon card = new Polygon();
        Point centre = Line.centroid(SCENE.cardCorners());
        SCENE.cardCorners().stream()
                .map(corner -> centre.toward(corner, 1.15))
                .forEach(corner -> card.addPoint((int) corner.x(), (int) corner.y()));
        Graphics2D pen = smeared.createGraphics();
        pen.clip(card);
        pen.drawImage(SCENE.image(), 0, 0, null);

        Measurement result = Fixtures.measure(Fixtures.truthful(), smeared);

        Fixtures.assertIntervalHolds(result, SCENE.widthMm(Finger.INDEX));
        assertThat(result.hintCode()).contains("blurry");
    }

    @Test
    void noSharedConditionShowsAWrongSize() {
        Map<String, Pattern> hints = Map.of(
                "wallet",
                Pattern.compile("card_raised"),
                "glove",
                Pattern.compile("finger_covered|hand_not_detected"),
                "grey",
                Pattern.compile("greyscale"));
        List<Boolean> cardsInHardLight = new ArrayList<>();
        for (Map<String, String> row : Shared.table("conditions/truth.tsv")) {
            String kind = row.get("file").replaceFirst("(flat)?_.*", "");
            List<Measurement> results = SIZER.measureAll(PhotoSource.of(Shared.file("conditions/" + row.get("file"))))
                    .subList(0, 3);
            if (kind.matches("glare|blinds")) {
                cardsInHardLight.add(results.get(0).cardDetected());
            }
            for (Measurement result : results) {
                ConfidenceLevel level = result.confidenceLevel().orElse(ConfidenceLevel.LOW);
                if (level != ConfidenceLevel.LOW) {
                    assertThat(Fixtures.millimetres(result))
                            .as("%s %s", row, result.finger())
                            .isCloseTo(
                                    Shared.widths(row).applyAsDouble(result.finger()),
                                    within(level == ConfidenceLevel.HIGH ? 0.8 : 1.6));
                }
                if (hints.containsKey(kind)) {
                    assertThat(result.hintCode().orElseThrow()).as("%s", row).matches(hints.get(kind));
                }
            }
        }
        assertThat(cardsInHardLight).hasSize(8).filteredOn(found -> found).hasSizeGreaterThanOrEqualTo(6);
    }
}
