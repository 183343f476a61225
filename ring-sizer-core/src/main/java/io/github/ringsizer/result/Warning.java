package io.github.ringsizer.result;

import java.util.Locale;

/**
 * A reason to doubt a measurement, most pressing first. Any but {@link #FOCAL_LENGTH_ASSUMED} rules out high
 * confidence. Later releases may add warnings.
 */
public enum Warning {
    /** There is too little light at the card and the finger. */
    TOO_DARK("Take the photo in brighter light."),
    /** The photo has no colour, which is what tells skin from shadow. */
    GREYSCALE("Send a colour photo, without a black-and-white filter."),
    /** The edges of the finger or the card are blurred. */
    BLURRY("Hold the phone still and tap on your hand to focus."),
    /** The hand or the card moved between several views, or they show different hands, so each was measured alone. */
    HAND_MOVED("Keep your hand and the card still, and move only the phone between the photos."),
    /** Fewer than two views show the finger from clearly different sides, so each was measured alone. */
    VIEWS_TOO_ALIKE("Take one photo from above, then move the phone a hand's width to each side for the others."),
    /** The finger is seen from the side, and its neighbour hides or meets one of its edges. */
    SIDE_HIDDEN("Hold the phone straight above your fingers, and spread them."),
    /** A neighbouring finger touches the ring zone, and may squeeze or hide its side. */
    FINGERS_TOUCHING("Spread your fingers so that they do not touch."),
    /** A ring sits close to the ring zone, or a band that may be a ring or a tattoo crosses it. */
    RING_NEAR_ZONE("Take the ring off that finger and try again."),
    /** The camera is tilted by more than about 25 degrees. */
    VIEW_TILTED("Hold the phone level, straight above your hand."),
    /** The card is small in the frame. */
    CARD_TOO_SMALL("Move the phone closer, so that the hand and the card fill the photo."),
    /** Two things look like cards but give different scales. */
    CARDS_DISAGREE("Leave only one card in the photo, beside your fingers."),
    /** The card's sides are doubtful, or do not fit a flat card. */
    CARD_UNCERTAIN("Lay the card flat and uncovered, on a surface of another colour."),
    /** Much of the finger is burnt out to white. */
    OVEREXPOSED("Turn off the flash, or move out of direct sun."),
    /** There are fewer than 3 pixels to a millimetre at the finger. */
    LOW_RESOLUTION("Send the photo at full size; 1080p or more works best."),
    /** A side of the finger is faint, or could lie in more than one place. */
    EDGES_UNCERTAIN("Use even light and a plain surface that differs from your skin."),
    /** The finger's landmarks are unsound, so its place was partly guessed. */
    LANDMARKS_UNCERTAIN("Lay your hand flat, with the whole hand in the photo."),
    /** The middle knuckle is out of frame or has no clear edges, so the ring size ignores it. */
    KNUCKLE_NOT_MEASURED("Spread your fingers, with the whole finger in the photo."),
    /** The width lies outside 1.0 to 3.0 cm. */
    UNUSUAL_WIDTH("Check that the card is a full-size bank card, lying on the same surface as your hand."),
    /** The interval of the width or of the ring reaches more than one US ring size, 0.8 mm, each way. */
    WIDE_INTERVAL("Take another photo from straight above, with the card close to your fingers."),
    /** The photo tells no focal length that holds, or is a crop of unknown size, so a usual one was assumed and the interval widened. */
    FOCAL_LENGTH_ASSUMED("For the best result, send the camera's original photo rather than a copy.");

    private final String hint;

    Warning(String hint) {
        this.hint = hint;
    }

    /** {@return the name used in JSON, such as {@code fingers_touching}} */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return one English sentence that a shopper can act on} */
    public String hint() {
        return hint;
    }
}
