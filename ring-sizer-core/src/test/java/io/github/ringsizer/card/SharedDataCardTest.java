package io.github.ringsizer.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.photo.Window;
import io.github.ringsizer.testing.Shared;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedDataCardTest {
    @ParameterizedTest
    @ValueSource(strings = {"photos", "cards"})
    void findsTheCardInEveryRealPhoto(String folder) {
        for (Map<String, String> row : Shared.table(folder + "/cards.tsv")) {
            Quad truth = new Quad(CardShape.ID1, Shared.points(row.get("card_corners_px")));
            Card card = Detection.of(Detection.cardsIn(Shared.file(folder + "/" + row.get("file"))), truth.corners())
                    .card();

            assertThat(new Quad(CardShape.ID1, card.corners()).distanceTo(truth))
                    .as(row.get("file"))
                    .isLessThan(0.01 * truth.length());
            assertThat(card.confidence()).as(row.get("file")).isGreaterThan(0.9);
        }
    }

    @Test
    void placesTheCornersInTheScenesWithoutBiasAndKnowsHowWell() {
        List<Detection> all = new ArrayList<>();
        for (Map<String, String> row : Shared.table("scenes/truth.tsv")) {
            List<Card> cards = Detection.cardsIn(Shared.file("scenes/" + row.get("file")));
            Detection found = Detection.of(cards, Shared.points(row.get("card_corners_px")));

            assertThat(found.card().confidence()).as(row.get("file")).isGreaterThan(0.9);
            assertThat(found.scaleError()).as(row.get("file")).isBetween(-0.003, 0.003);
            all.add(found);
        }

        assertThat(rootMeanSquare(all.stream().mapToDouble(Detection::errorPx).toArray()))
                .isLessThan(0.3);
        assertThat(Stats.mean(all.stream().mapToDouble(Detection::scaleError).toArray()))
                .isBetween(-0.0004, 0.0004);
        double[] inDeviations = all.stream()
                .mapToDouble(found -> found.errorPx() / found.card().cornerErrorPx())
                .toArray();
        assertThat(rootMeanSquare(inDeviations)).isBetween(0.5, 1.5);
    }

    @ParameterizedTest
    @CsvSource({"photos,hand-*", "hands,*.jpg"})
    void findsNoCardBesideHandsWithPaperMarkersOrCoins(String folder, String names) throws IOException {
        int count = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Shared.file(folder), names)) {
            for (Path file : files) {
                assertThat(Detection.cardsIn(file)).as("%s", file.getFileName()).isEmpty();
                count++;
            }
        }
        assertThat(count).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"red-card-flash.jpg", "palm-up-shadows.jpg"})
    void keepsItsScaleWhenAPhotoIsHalvedTurnedMirroredAndCodedAgain(String name) {
        Photo photo = PhotoSource.of(Shared.photo(name)).read();
        double perimeter =
                Detection.perimeter(CardDetector.standard().detect(photo).get(0).corners());
        int columns = photo.height() / 2;
        int rows = photo.width() / 2;
        Window turned =
                new Window(new Point(0.5, photo.height() - 1.5), new Point(0, -2), new Point(2, 0), columns, rows);
        Window mirrored = new Window(new Point(0.5, 0.5), new Point(0, 2), new Point(2, 0), columns, rows);

        for (Window window : List.of(turned, mirrored)) {
            List<Card> cards =
                    Detection.cardsIn(Detection.jpeg(photo.sample(window).toImage(), 0.7f));

            assertThat(cards).hasSize(1);
            assertThat(2 * Detection.perimeter(cards.get(0).corners())).isCloseTo(perimeter, withinPercentage(0.15));
        }
    }

    private static double rootMeanSquare(double[] values) {
        return Stats.inQuadrature(values) / Math.sqrt(values.length);
    }
}
