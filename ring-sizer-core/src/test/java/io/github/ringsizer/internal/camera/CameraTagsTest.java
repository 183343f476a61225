package io.github.ringsizer.internal.camera;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.scene.Exif;
import io.github.ringsizer.testing.scene.Saved;
import io.github.ringsizer.testing.scene.SavedPhoto;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CameraTagsTest {
    private static final Point FRAME_CENTRE = new Point(767.5, 1023.5);
    private static final double PIXELS_PER_MM = 5.5;

    @ParameterizedTest
    @EnumSource(names = {"SCREENSHOT", "SCREENSHOT_GLYPHS", "CROP_OLD_THUMBNAIL"})
    void theCamerasFrameIsFoundInTheFile(Saved form) {
        SavedPhoto saved = form.of(SCENE);
        Lens lens = likeliest(saved.jpeg());
        double scale = saved.locate(new Point(1, 0)).distanceTo(saved.locate(new Point(0, 0)));

        assertThat(lens.centre().distanceTo(saved.locate(FRAME_CENTRE))).isLessThan(15);
        assertThat(lens.frameLongSidePx()).isCloseTo(2048 * scale, within(30.0));
    }

    @Test
    void theFirstSizeGivesTheFocalLengthBackButNotTheCentre() {
        Lens lens = likeliest(Saved.CROP_OLD_SIZE.of(SCENE).jpeg());

        assertThat(lens.focalPx()).isCloseTo(SCENE.focalLengthPx(), within(1.0));
        assertThat(lens.centreError().length()).isGreaterThan(100);
    }

    @Test
    void aWholePhotoWithItsOwnThumbnailIsNoCrop() {
        CameraTags tags =
                tags(Exif.empty().focalLength35mm(26).thumbnailOf(SCENE.image()).into(SCENE.jpeg()));

        assertThat(tags.firstFrame()).isEmpty();
        assertThat(tags.picture()).isEqualTo(Area.whole(1536, 2048));
    }

    @Test
    void anotherPicturesThumbnailOrABrokenOneIsPassedOver() {
        byte[] broken = Arrays.copyOf(SCENE.jpeg(), 900);

        assertThat(tags(Exif.empty().thumbnail(broken).into(SCENE.jpeg())).firstFrame())
                .isEmpty();
        assertThat(tags(Exif.empty()
                                .thumbnailOf(Pictures.turned(SCENE.image(), 2))
                                .into(SCENE.jpeg()))
                        .firstFrame())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "samsung,24,6.3,2,48",
        "Apple,48,6.9,2,48",
        "samsung,69,7.9,3,69",
        "Apple,26,5.7,1.0007,26",
        "Apple,177,3.99,1,26"
    })
    void theLikeliestFocalLengthFollowsTheMakersHabit(
            String make, int stated, double millimetres, double zoom, double meant) {
        Lens lens = likeliest(Exif.empty()
                .make(make)
                .focalLength35mm(stated)
                .focalLength(millimetres)
                .digitalZoom(zoom)
                .into(SCENE.jpeg()));

        assertThat(lens.equivalentMm(lens.focalPx())).isCloseTo(meant, within(0.01));
    }

    @Test
    void anAmbiguousZoomKeepsBothReadings() {
        CameraTags tags = tags(Exif.empty().focalLength35mm(24).digitalZoom(2).into(SCENE.jpeg()));

        assertThat(Lens.hypotheses(tags, OptionalDouble.empty(), PIXELS_PER_MM))
                .filteredOn(lens -> lens.chance() > 0.1)
                .extracting(lens -> Math.round(lens.equivalentMm(lens.focalPx())))
                .containsExactlyInAnyOrder(24L, 48L);
    }

    private static Lens likeliest(byte[] file) {
        return Lens.hypotheses(tags(file), OptionalDouble.empty(), PIXELS_PER_MM)
                .get(0);
    }

    private static CameraTags tags(byte[] file) {
        return CameraTags.of(PhotoSource.of(file).read());
    }
}
