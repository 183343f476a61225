package io.github.ringsizer.card;

import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Finds the card that gives a photo its scale. An implementation must be safe to call from several threads. */
@FunctionalInterface
public interface CardDetector {
    /**
     * Finds cards. Of those whose size suits the hand, the sizer takes the nearest to it, and warns if another disagrees. It blanks all of them in pictures.
     *
     * @param photo the photo to search
     * @return the cards, likeliest first; empty if there is none
     */
    List<Card> detect(Photo photo);

    /**
     * The default detector. A small network proposes cards of any colour and rotation, and their straight sides and round
     * corners confirm them. A corner may be hidden, or one side lost in glare. The card's length must be about 8% of the photo's long side or more, and the camera
     * may be tilted by up to 50 degrees.
     *
     * @return a stateless detector that returns only the cards it could verify
     */
    static CardDetector standard() {
        return standard(CardShape.ID1.lengthMm(), CardShape.ID1.widthMm(), CardShape.ID1.cornerRadiusMm());
    }

    /**
     * The default detector for a card of another size, as in {@code RingSizerBuilder.cardSizeMm}.
     *
     * @param lengthMm the long side, from 50 to 150
     * @param widthMm the short side; the long one is 1.25 to 2.2 times that
     * @param cornerRadiusMm from 0, for square corners, to 5
     * @return a stateless detector that returns only the cards it could verify
     * @throws IllegalArgumentException if a figure is out of range
     */
    static CardDetector standard(double lengthMm, double widthMm, double cornerRadiusMm) {
        return new OutlineDetector(new CardShape(lengthMm, widthMm, cornerRadiusMm), Effort.FULL, List.of());
    }
}
