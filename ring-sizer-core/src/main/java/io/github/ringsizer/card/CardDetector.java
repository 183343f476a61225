package io.github.ringsizer.card;

import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Finds the card that gives a photo its scale. An implementation must be safe to call from several threads. */
@FunctionalInterface
public interface CardDetector {
    /**
     * Finds cards. The sizer takes the first whose size suits the hand, and blanks all of them in pictures.
     *
     * @param photo the photo to search
     * @return the cards, likeliest first; empty if there is none
     */
    List<Card> detect(Photo photo);
}
