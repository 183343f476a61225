package io.github.ringsizer.card;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.testing.scene.Decoy;
import io.github.ringsizer.testing.scene.HardCase;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import io.github.ringsizer.testing.scene.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderedCardTest {
    @ParameterizedTest
    @EnumSource(
            names = {
                "HARD_SHADOW",
                "CLUTTER",
                "WHITE_ON_WHITE",
                "DARK_ON_DARK",
                "GLARE",
                "STRIPE",
                "PRINTED_PANEL",
                "CORNER_HIDDEN",
                "CORNER_OUT_OF_FRAME",
                "ACROSS_PAPER_EDGE",
                "SHEET_AND_CARD",
                "MARKER_AND_CARD",
                "PHONE_AND_CARD"
            })
    void findsTheCardDespite(HardCase hardCase) {
        Detection found = detect(hardCase.apply(scene(hardCase.name())));

        assertThat(found.errorPx()).isLessThan(0.7).isLessThan(3 * found.card().cornerErrorPx());
        assertThat(found.card().confidence()).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @EnumSource(names = {"CLOTH", "WOOD"})
    void findsASmallCardOn(Table table) {
        assertThat(detect(scene(table.name()).size(1200, 1600).table(table).cardSmall())
                        .errorPx())
                .isLessThan(0.7);
    }

    @ParameterizedTest
    @ValueSource(ints = {-50, -45, 45, 50})
    void findsTheCardFromFarToOneSide(int lean) {
        assertThat(detect(scene("lean " + lean).lean(lean).noHand()).errorPx()).isLessThan(1.5);
    }

    @Test
    void findsTheTopFaceAtASteepTilt() {
        assertThat(detect(scene("tilt").tilt(45)).errorPx()).isLessThan(0.7);
    }

    @Test
    void findsAWhiteCardWhoseWallIsAsBrightAsItsFace() {
        assertThat(detect(HardCase.FINGERS_TOUCHING.apply(Scene.seeded(2087))).errorPx())
                .isLessThan(0.7);
    }

    @Test
    void prefersASteepCardWithOneFaintSideToItsPanel() {
        assertThat(detect(HardCase.PRINTED_PANEL.apply(Scene.seeded(5113).tilt(45)))
                        .errorPx())
                .isLessThan(1.5);
    }

    @Test
    void findsTheCardInNoise() {
        assertThat(detect(scene("noise").noise(7)).errorPx()).isLessThan(0.7);
    }

    @Test
    void findsTheCardInNearDarkness() {
        assertThat(detect(scene("noise").lowLight()).errorPx()).isLessThan(0.7);
    }

    @Test
    void statesAGreaterErrorForABlurredCard() {
        Detection sharp = detect(scene("blur").defocus(0.7));
        Detection blurred = detect(scene("blur").defocus(2.5));

        assertThat(blurred.card().cornerErrorPx()).isGreaterThan(sharp.card().cornerErrorPx());
        assertThat(blurred.errorPx()).isLessThan(3 * blurred.card().cornerErrorPx());
    }

    @Test
    void isNeverSureOfACardSmearedByMotion() {
        Detection smeared = detect(scene("motion").motionBlur(12));

        assertThat(smeared.card().confidence()).isLessThan(0.9);
        assertThat(smeared.errorPx()).isLessThan(3 * smeared.card().cornerErrorPx());
    }

    @ParameterizedTest
    @EnumSource(names = {"SHEET_NO_CARD", "MARKER_NO_CARD", "PHONE_NO_CARD"})
    void takesNoDecoyForTheCard(HardCase hardCase) {
        assertThat(Detection.cardsIn(
                        hardCase.apply(scene(hardCase.name())).render().jpeg()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"7011, 39", "7021, 31", "7042, 34"})
    void takesNoSteeplyTiltedPhoneForACard(long seed, double tiltDegrees) {
        Scene phone = Scene.seeded(seed)
                .size(900, 1200)
                .tilt(tiltDegrees)
                .noCard()
                .noHand()
                .decoys(Decoy.PHONE);

        assertThat(Detection.cardsIn(phone.render().jpeg())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"CLOTH", "CLUTTER"})
    void findsNoCardInThePatternOf(Table table) {
        assertThat(Detection.cardsIn(
                        scene(table.name()).table(table).noCard().render().jpeg()))
                .isEmpty();
    }

    /** The least size recommended, to render quickly; seeded by name, so that adding a case changes no other. */
    private static Scene scene(String name) {
        return Scene.seeded(Math.floorMod(name.hashCode(), 10_000)).size(1080, 1440);
    }

    private static Detection detect(Scene scene) {
        RenderedScene rendered = scene.render();
        return Detection.of(Detection.cardsIn(rendered.jpeg()), rendered.cardCorners());
    }
}
