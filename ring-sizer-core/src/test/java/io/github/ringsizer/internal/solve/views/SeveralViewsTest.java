package io.github.ringsizer.internal.solve.views;

import static io.github.ringsizer.testing.Fixtures.builder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Conditions;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Scores;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.scene.Metal;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import io.github.ringsizer.testing.scene.Table;
import io.github.ringsizer.testing.scene.Views;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralViewsTest {
    private static final RingSizer SIZER = builder().build();

    /** A hand that one photo reads about a size too wide. */
    private static final Scene ARCHED = Scene.seeded(7400)
            .size(1536, 2048)
            .table(Table.GREY)
            .focalLength(33)
            .exif(false)
            .arched(13);

    private static final List<RenderedScene> STILL = Views.of(ARCHED).render();
    private static final double TRUE_MM = STILL.get(0).widthMm(Finger.RING);

    @AfterAll
    static void close() {
        SIZER.close();
    }

    @Test
    void threeViewsMeasureTheHeightAndTheLens() {
        CombinedMeasurement result = SIZER.measureViews(sources(STILL), Finger.RING);

        assertMeasuredTogether(result);
        assertThat(result.fingerHeightMm().orElseThrow())
                .isCloseTo(STILL.get(0).axisHeightMm(Finger.RING), within(2.0));
        assertThat(result.focalLength35mm().orElseThrow()).isCloseTo(33, within(1.5));
        assertThat(result.usedIndices()).containsExactly(0, 1, 2);
        assertThat(result.toJson())
                .contains("\"finger_height_mm\":", "\"focal_length_35mm\":")
                .isEqualTo(SIZER.measureAllViews(sources(STILL)).get(2).toJson());
        assertThat(result.viewsPicture().getHeight()).isGreaterThan(700);
    }

    @Test
    void shakeAlongTheFingersInOneViewDoesNotMakeTheResultBlurry() {
        Scene upright =
                Scene.seeded(7404).size(1080, 1440).rotation(0).focalLength(26).exif(false);
        List<RenderedScene> views = List.of(
                upright.lean(0).verticalBlur(8).render(),
                upright.lean(15).render(),
                upright.lean(-15).render());
        CombinedMeasurement result = SIZER.measureViews(sources(views), Finger.RING);

        assertThat(result.measurements().get(0).warnings()).contains(Warning.BLURRY);
        assertThat(result.warnings()).isEmpty();
        assertThat(10 * result.fingerOuterDiameterCm().orElseThrow())
                .isCloseTo(views.get(0).widthMm(Finger.RING), within(0.3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 13, 40})
    void viewsOutweighAWrongStatedHeightAndBlameNobody(double heightMm) {
        try (RingSizer sizer = builder().fingerHeightMm(heightMm).build()) {
            assertMeasuredTogether(sizer.measureViews(sources(STILL), Finger.RING));
        }
    }

    @Test
    void aRightStatedHeightNarrowsTheInterval() {
        List<PhotoSource> two = sources(STILL.subList(0, 2));

        try (RingSizer sizer =
                builder().fingerHeightMm(STILL.get(0).axisHeightMm(Finger.RING)).build()) {
            CombinedMeasurement result = sizer.measureViews(two, Finger.RING);

            Fixtures.assertIntervalHolds(result, TRUE_MM);
            assertThat(result.uncertaintyCm().orElseThrow())
                    .isLessThan(
                            SIZER.measureViews(two, Finger.RING).uncertaintyCm().orElseThrow());
        }
    }

    @Test
    void twoViewsEarnAWiderIntervalThanThree() {
        CombinedMeasurement two = SIZER.measureViews(sources(STILL.subList(1, 3)), Finger.RING);

        assertThat(10 * two.fingerOuterDiameterCm().orElseThrow())
                .isCloseTo(TRUE_MM, within(10 * two.uncertaintyCm().orElseThrow()));
        assertThat(two.uncertaintyCm().orElseThrow())
                .isGreaterThan(SIZER.measureViews(sources(STILL), Finger.RING)
                        .uncertaintyCm()
                        .orElseThrow());
    }

    @Test
    void thePhoneMayTurnAndItsLensChange() {
        assertMeasuredTogether(SIZER.measureViews(
                sources(Views.of(ARCHED).phoneTurned().focalLength(2, 52).render()), Finger.RING));
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 80})
    void anyLensIsFound(int lens) {
        List<RenderedScene> views = Views.of(
                        ARCHED.size(1080, 1440).focalLength(lens).distance(11.5 * lens))
                .render();
        CombinedMeasurement result = SIZER.measureViews(sources(views), Finger.RING);

        assertThat(result.warnings()).doesNotContain(Warning.HAND_MOVED);
        assertThat(result.focalLength35mm().orElseThrow()).isCloseTo(lens, within(0.1 * lens));
        assertThat(10 * result.fingerOuterDiameterCm().orElseThrow()).isCloseTo(TRUE_MM, within(0.3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void oneWrongEdgeDoesNotCarryTheFit(int spoilt) {
        // The table's colour hides 2 mm of one flank, which leaves a sharp edge in the wrong place.
        RenderedScene view = STILL.get(spoilt);
        List<Point> edges = view.zoneEdges(Finger.RING);
        Point inward = edges.get(1).minus(edges.get(0)).times(1 / TRUE_MM);
        Point offset = edges.get(0).minus(view.zoneCentre(Finger.RING));
        Point table = edges.get(0).minus(inward.times(1.5));
        BufferedImage image = view.image();
        Pictures.stroke(
                image,
                new Color(image.getRGB((int) table.x(), (int) table.y())),
                4 * inward.length(),
                view.axisPoint(Finger.RING, 0.05).plus(offset),
                view.axisPoint(Finger.RING, 0.6).plus(offset));
        List<PhotoSource> photos = new ArrayList<>(sources(STILL));
        photos.set(spoilt, PhotoSource.of(image));
        CombinedMeasurement result = SIZER.measureViews(photos, Finger.RING);

        assertThat(Fixtures.millimetres(result.measurements().get(spoilt)))
                .isLessThan(Fixtures.millimetres(SIZER.measure(sources(STILL).get(spoilt), Finger.RING)) - 1);
        assertThat(result.warnings()).doesNotContain(Warning.HAND_MOVED);
        assertThat(10 * result.fingerOuterDiameterCm().orElseThrow())
                .isCloseTo(TRUE_MM, within(10 * result.uncertaintyCm().orElseThrow()));
    }

    @Test
    void aPhotoWithNoCardOrNoImageIsPassedOver() {
        List<PhotoSource> photos = new ArrayList<>(sources(STILL));
        photos.add(0, PhotoSource.of(ARCHED.noCard().render().jpeg()));
        photos.add(PhotoSource.of(new byte[0]));
        CombinedMeasurement result = SIZER.measureViews(photos, Finger.RING);

        assertMeasuredTogether(result);
        assertThat(result.usedIndices()).containsExactly(1, 2, 3);
        assertThat(result.measurements().get(0).failReason()).contains(FailReason.CARD_NOT_DETECTED);
    }

    @ParameterizedTest
    @CsvSource({"4,0,0", "0,4,0", "0,0,4"})
    void aHandThatMovedIsMeasuredPhotoByPhoto(double across, double along, double degrees) {
        assertFallsBack(
                sources(Views.of(ARCHED).handMoved(2, across, along, degrees).render()), Warning.HAND_MOVED);
    }

    @Test
    void differentHandsGiveNoSize() {
        RenderedScene stouter =
                ARCHED.indexWidth(STILL.get(0).widthMm(Finger.INDEX) + 2).render();

        CombinedMeasurement result = SIZER.measureViews(sources(List.of(STILL.get(0), stouter)), Finger.RING);

        assertThat(result.warnings()).contains(Warning.HAND_MOVED);
        assertDisagree(result);
        // Another hand with fingers as wide cannot be told from this one laid down anew.
        assertFallsBack(sources(List.of(STILL.get(1), Fixtures.SCENE)), Warning.HAND_MOVED);
        // From far aside, a stouter hand in the very same place may pass for a deeper one.
        assertThat(SIZER.measureViews(sources(List.of(STILL.get(1), stouter)), Finger.RING)
                        .confidenceLevel())
                .get()
                .isNotEqualTo(ConfidenceLevel.HIGH);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void norDoTheViewsOfTwoSharedPeople(int ofTheSecond) {
        List<PhotoSource> photos = Stream.of("8000-a", "8000-b", "8000-c", "8005-a", "8005-b", "8005-c")
                .limit(3 + ofTheSecond)
                .map(name -> PhotoSource.of(Shared.file("lit/rooms/person-" + name + ".jpg")))
                .toList();

        for (CombinedMeasurement result : SIZER.measureAllViews(photos).subList(0, 3)) {
            assertDisagree(result);
            assertDisagree(SIZER.combine(result.measurements()));
        }
    }

    @Test
    void aRollingShutterInEachViewHardlyMovesTheWidth() {
        List<PhotoSource> photos = IntStream.range(0, 3)
                .mapToObj(i -> PhotoSource.of(Conditions.rolled(STILL.get(i), i == 1 ? 0.01 : -0.01, 0)))
                .toList();

        assertMeasuredTogether(SIZER.measureViews(photos, Finger.RING));
    }

    private static void assertDisagree(CombinedMeasurement result) {
        assertThat(result.confidenceLevel()).as(result.toJson()).contains(ConfidenceLevel.LOW);
        assertThat(result.hintCode()).contains("photos_disagree");
    }

    @Test
    void viewsThatAreTooAlikeSaySo() {
        assertFallsBack(sources(List.of(STILL.get(0), STILL.get(0))), Warning.VIEWS_TOO_ALIKE);
        assertFallsBack(sources(Views.of(ARCHED).leans(1, 3).render()), Warning.VIEWS_TOO_ALIKE);
        assertFallsBack(List.of(sources(STILL).get(0), PhotoSource.of(new byte[0])), Warning.VIEWS_TOO_ALIKE);
    }

    @Test
    void aRingThatTwoViewsShowIsNotLostInTheThird() {
        Scene ringed = ARCHED.ring(Finger.RING, Metal.GOLD);
        List<PhotoSource> photos =
                sources(List.of(STILL.get(0), ringed.render(), ringed.tilt(9).render()));
        CombinedMeasurement result = SIZER.measureViews(photos, Finger.RING);

        assertThat(result.measurements())
                .extracting(shot -> shot.failReason().orElse(null))
                .containsExactly(null, FailReason.RING_ON_FINGER, FailReason.RING_ON_FINGER);
        assertThat(result.warnings()).contains(Warning.RING_NEAR_ZONE).doesNotContain(Warning.VIEWS_TOO_ALIKE);
        assertThat(SIZER.combine(result.measurements()).warnings()).contains(Warning.RING_NEAR_ZONE);
    }

    @Test
    void withNoPhotoMeasuredItFailsAsTheFirstDid() {
        CombinedMeasurement result =
                SIZER.measureViews(Collections.nCopies(2, PhotoSource.of(new byte[0])), Finger.AUTO);

        assertThat(result.failReason()).contains(FailReason.IMAGE_UNREADABLE);
        assertThat(result.toJson()).doesNotContain("finger_height_mm");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 13})
    void tooFewOrTooManyAreTheCallersMistake(int count) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SIZER.measureAllViews(Collections.nCopies(count, PhotoSource.of(new byte[0]))))
                .withMessageContainingAll("2 to 12", "got " + count);
    }

    @Test
    @Tag("slow")
    void onOurOwnScenesAlsoWithFlaws() {
        Scores scores = new Scores();
        List<UnaryOperator<Scene>> flaws = List.of(
                scene -> scene, scene -> scene.distortion(0.01), scene -> scene.cardBowed(0.4), Scene::videoFrame);
        for (int i = 0; i < flaws.size(); i++) {
            List<RenderedScene> views = Views.of(flaws.get(i)
                            .apply(Scene.seeded(7410 + i)
                                    .size(1536, 2048)
                                    .exif(false)
                                    .arched(4 * i)))
                    .trembling(0.1)
                    .render();
            scores.add(SIZER.measureAllViews(sources(views)), views.get(0)::widthMm);
        }
        scores.assertHonest(0.94, 0.45);
        assertThat(scores.meanError()).isLessThanOrEqualTo(0.12);
        assertThat(scores.shareHigh()).isGreaterThanOrEqualTo(0.85);
    }

    @ParameterizedTest
    @CsvSource({"modelled,0.85,0.12,0.4", "scanned,0.75,0.20,0.5"})
    void onTheSharedViews(String folder, double minHigh, double maxError, double maxHalfWidth) {
        Scores scores = new Scores();
        forEachSharedHand(folder, scores::add);

        scores.assertHonest(0.94, maxHalfWidth);
        assertThat(scores.shareHigh()).isGreaterThanOrEqualTo(minHigh);
        assertThat(scores.meanError()).isLessThanOrEqualTo(maxError);
    }

    @Test
    void aSharedHandThatMovedIsRightOrSaysSo() {
        forEachSharedHand("moved", (results, truth) -> {
            for (CombinedMeasurement result : results.subList(0, 3)) {
                if (result.warnings().contains(Warning.HAND_MOVED)) {
                    assertThat(result.confidenceLevel()).get().isNotEqualTo(ConfidenceLevel.HIGH);
                }
                Fixtures.assertIntervalHolds(result, truth.applyAsDouble(result.finger()));
            }
        });
    }

    @Test
    void aRealHandLaidDownAnewHasMoved() {
        assertFallsBack(
                List.of(
                        PhotoSource.of(Shared.photo("palm-up-shadows.jpg")),
                        PhotoSource.of(Shared.photo("palm-down-shadows.jpg"))),
                Warning.HAND_MOVED);
    }

    private static void forEachSharedHand(
            String folder, BiConsumer<List<CombinedMeasurement>, ToDoubleFunction<Finger>> check) {
        Shared.forEachHand(
                "views/" + folder, (photos, row) -> check.accept(SIZER.measureAllViews(photos), Shared.widths(row)));
    }

    private static void assertMeasuredTogether(CombinedMeasurement result) {
        assertThat(result.warnings()).isEmpty();
        assertThat(result.confidenceLevel()).contains(ConfidenceLevel.HIGH);
        assertThat(10 * result.fingerOuterDiameterCm().orElseThrow()).isCloseTo(TRUE_MM, within(0.2));
    }

    private static void assertFallsBack(List<PhotoSource> photos, Warning warning) {
        CombinedMeasurement result = SIZER.measureViews(photos, Finger.RING);
        CombinedMeasurement single = SIZER.combine(
                photos.stream().map(photo -> SIZER.measure(photo, Finger.RING)).toList());

        assertThat(result.warnings()).contains(warning);
        assertThat(result.hint()).contains(warning.hint());
        assertThat(result.confidenceLevel()).get().isNotEqualTo(ConfidenceLevel.HIGH);
        assertThat(result.ringSize()).isPresent().isEqualTo(single.ringSize());
        assertThat(result.fingerHeightMm()).isEmpty();
    }

    private static List<PhotoSource> sources(List<RenderedScene> views) {
        return views.stream().map(view -> PhotoSource.of(view.jpeg())).toList();
    }
}
