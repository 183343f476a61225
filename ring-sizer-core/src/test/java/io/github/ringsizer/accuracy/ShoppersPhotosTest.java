package io.github.ringsizer.accuracy;

import static io.github.ringsizer.testing.Fixtures.builder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.card.Card;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Pictures;
import io.github.ringsizer.testing.Scores;
import io.github.ringsizer.testing.Shared;
import io.github.ringsizer.testing.scene.Exif;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Saved;
import io.github.ringsizer.testing.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The interval and HIGH must hold on the photos that people send, not only on the one we ask for. */
class ShoppersPhotosTest {
    @Test
    void savedByPhonesAndApps() {
        Scores scores = new Scores();
        try (RingSizer sizer = builder().build()) {
            Map<Integer, RenderedScene> byLens = Stream.of(26, 48, 69)
                    .collect(Collectors.toMap(
                            lens -> lens,
                            lens -> Scene.seeded(7100 + lens)
                                    .size(1536, 2048)
                                    .focalLength(lens)
                                    .exif(true)
                                    .render()));
            for (Saved form : Saved.values()) {
                RenderedScene scene =
                        byLens.get(form == Saved.TELEPHOTO ? 69 : form.label().startsWith("zoom") ? 48 : 26);
                Scores own = new Scores()
                        .add(sizer.measureAll(PhotoSource.of(form.of(scene).jpeg())), scene::widthMm);
                assertThat(own.largestError()).as(form.label()).isLessThan(0.6);
                scores.add(own);
            }
        }
        scores.assertHonest(0.95, 0.8);
    }

    @Test
    @Tag("slow")
    void squareFingersSeenFromAside() {
        Scores scores = new Scores();
        try (RingSizer sizer = builder().build()) {
            for (int seed = 0; seed < 19; seed++) {
                RenderedScene scene = Scene.seeded(7200 + seed)
                        .size(1536, 2048)
                        .squareFingers()
                        .lean(-18 + 2 * seed)
                        .render();
                scores.add(sizer.measureAll(PhotoSource.of(scene.jpeg())), scene::widthMm);
            }
        }
        scores.assertHonest(0.85, 1.4);
    }

    @ParameterizedTest
    @ValueSource(ints = {7300, 7301, 7302})
    void aCardOnTheHandOrInItIsRefused(int seed) {
        Scene scene = Scene.seeded(seed).size(1536, 2048);
        for (Scene raised : List.of(scene.cardOnHand(), scene.cardHeld())) {
            RenderedScene photo = raised.render();
            Measurement result = Fixtures.measure(
                    builder().cardDetector(any -> List.of(Card.of(photo.cardCorners(), 1, 0.3))), photo.jpeg());
            assertThat(result.failReason()).contains(FailReason.CARD_ON_HAND);
            assertThat(result.cardDetected()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {402, 403})
    void aThumbOnACornerIsNoCardInTheHand(int seed) {
        RenderedScene scene =
                Scene.seeded(seed).size(1536, 2048).cardCornerUnderThumb().render();
        assertThat(Fixtures.millimetres(Fixtures.measure(builder(), scene.jpeg())))
                .isCloseTo(scene.widthMm(Finger.INDEX), within(0.45));
    }

    @ParameterizedTest
    @ValueSource(strings = {"uploads", "views/scanned"})
    void onTheSharedPhotos(String folder) {
        Scores scores = new Scores();
        try (RingSizer sizer = builder().build()) {
            for (Map<String, String> row : Shared.table(folder + "/truth.tsv")) {
                List<Measurement> results =
                        sizer.measureAll(PhotoSource.of(Shared.file(folder + "/" + row.get("file"))));
                if (row.get("file").startsWith("card-on-hand")) {
                    assertThat(results)
                            .allSatisfy(
                                    result -> assertThat(result.failReason()).contains(FailReason.CARD_ON_HAND));
                } else {
                    scores.add(results, Shared.widths(row));
                }
            }
        }
        scores.assertHonest(0.85, 1.4);
    }

    @Test
    void cropsOfRealPhotosAgreeWithTheWhole() throws IOException {
        Scores scores = new Scores();
        Random random = new Random(1);
        try (RingSizer sizer = builder().build()) {
            for (String name : List.of("red-card-flash.jpg", "palm-up-shadows.jpg", "palm-down-shadows.jpg")) {
                List<Measurement> whole = sizer.measureAll(PhotoSource.of(Shared.photo(name)));
                BufferedImage image = Pictures.read(Files.readAllBytes(Shared.photo(name)));
                Exif lens = Exif.empty().focalLength35mm(26);
                for (Exif tags : List.of(lens, lens.size(image.getWidth(), image.getHeight()), Exif.empty())) {
                    // The cards and the fingers lie clear of these margins.
                    int left = random.nextInt(image.getWidth() / 25);
                    int top = random.nextInt(image.getHeight() / 16);
                    BufferedImage crop = image.getSubimage(
                            left,
                            top,
                            image.getWidth() * 9 / 10,
                            image.getHeight() * (name.startsWith("red") ? 70 : 90) / 100);
                    scores.add(
                            sizer.measureAll(PhotoSource.of(tags.into(Pictures.jpeg(crop, 0.9)))),
                            finger -> Fixtures.millimetres(whole.get(finger.ordinal() - 1)));
                }
            }
        }
        scores.assertHonest(0.85, 1.4);
    }

    @Test
    void aCardWhollyInAnOffCentreCropIsFound() {
        try (RingSizer sizer = builder().build()) {
            assertThat(Fixtures.millimetres(sizer.measure(Shared.file("uploads/files/off-centre-crop.jpg"))))
                    .isCloseTo(18, within(0.3));
        }
    }
}
