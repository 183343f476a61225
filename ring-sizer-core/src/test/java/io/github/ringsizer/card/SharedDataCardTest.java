package io.github.ringsizer.card;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Shared;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SharedDataCardTest {
    @Test
    void findsTheCardInEveryRealPhoto() {
        for (Map<String, String> row : Shared.table("photos/cards.tsv")) {
            Quad truth = new Quad(
                    Card.of(Shared.points(row.get("card_corners_px")), 1, 0).corners());
            List<Card> cards = CardDetector.standard()
                    .detect(PhotoSource.of(Shared.photo(row.get("file"))).read());

            assertThat(cards).as(row.get("file")).hasSize(1);
            assertThat(new Quad(cards.get(0).corners()).distanceTo(truth)).isLessThan(0.015 * truth.length());
        }
    }
}
