package io.github.ringsizer.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Shared;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same real hand must give the same width, however the photo was turned or saved. */
class SteadinessTest {

    @ParameterizedTest
    @ValueSource(strings = {"red-card-flash.jpg", "palm-up-shadows.jpg", "palm-down-shadows.jpg"})
    void turningMirroringHalvingAndCompressingMoveTheWidthByAtMostAFifthOfAMillimetre(String name) throws IOException {
        byte[] file = Files.readAllBytes(Shared.photo(name));
        BufferedImage image = Pictures.as(Pictures.read(file), BufferedImage.TYPE_INT_RGB);
        Map<String, Supplier<PhotoSource>> changes = Map.of(
                "a quarter turn", () -> PhotoSource.of(Pictures.turned(image, 1)),
                "a half turn", () -> PhotoSource.of(Pictures.turned(image, 2)),
                "three quarter turns", () -> PhotoSource.of(Pictures.turned(image, 3)),
                "mirrored", () -> PhotoSource.of(Pictures.mirrored(image)),
                "halved", () -> PhotoSource.of(Pictures.scaled(image, 0.5)),
                "quality 70", () -> PhotoSource.of(Pictures.jpeg(image, 0.7)));

        try (RingSizer sizer = Fixtures.builder().build()) {
            double[] expected = widths(sizer, PhotoSource.of(file));
            changes.forEach((change, source) ->
                    assertThat(widths(sizer, source.get())).as(change).containsExactly(expected, within(0.2)));
        }
    }

    /** The index finger is 0.9 mm wider palm up; docs/accuracy.md lists that and why. */
    @ParameterizedTest
    @EnumSource(names = {"MIDDLE", "RING", "PINKY"})
    void palmUpAndPalmDownAgree(Finger finger) {
        try (RingSizer sizer = Fixtures.builder().finger(finger).build()) {
            assertThat(Fixtures.millimetres(sizer.measure(Shared.photo("palm-up-shadows.jpg"))))
                    .isCloseTo(
                            Fixtures.millimetres(sizer.measure(Shared.photo("palm-down-shadows.jpg"))), within(0.25));
        }
    }

    private static double[] widths(RingSizer sizer, PhotoSource source) {
        return sizer.measureAll(source).stream()
                .mapToDouble(Fixtures::millimetres)
                .toArray();
    }
}
