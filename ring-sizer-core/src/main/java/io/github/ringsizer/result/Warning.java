package io.github.ringsizer.result;

import io.github.ringsizer.internal.hints.Hints;
import java.util.Locale;

/**
 * A reason to doubt a measurement, most pressing first. Any but {@link #FOCAL_LENGTH_ASSUMED} rules out high
 * confidence. Later releases may add warnings.
 */
public enum Warning {
    /** A ring sits close to the ring zone, or a band that may be a ring or a tattoo crosses it. */
    RING_NEAR_ZONE,
    /** Something, such as a glove or a plaster, covers the zone or the knuckle. */
    FINGER_COVERED,
    /** The photos cannot be of one finger, so the confidence is low. */
    PHOTOS_DISAGREE,
    /** The card lies on a wallet or in a holder, and so nearer the camera than the table is. */
    CARD_RAISED,
    /** A loose ring is bent out of round. Its mean diameter is given, which it would have if it were made round again. */
    RING_OUT_OF_ROUND,
    /** There is too little light at the card and the finger. */
    TOO_DARK,
    /** The photo has no colour, which is what tells skin from shadow. */
    GREYSCALE,
    /** The edges of the finger or the card are blurred. */
    BLURRY,
    /** The hand or the card moved between several views, or they show different hands, so each was measured alone. */
    HAND_MOVED,
    /** Fewer than two views show the finger from clearly different sides, so each was measured alone. */
    VIEWS_TOO_ALIKE,
    /** The finger is seen from the side, and its neighbour hides or meets one of its edges. */
    SIDE_HIDDEN,
    /** A neighbouring finger touches the ring zone, and squeezes or hides its side, so the confidence is low. */
    FINGERS_TOUCHING,
    /** The camera is tilted by more than about 25 degrees. */
    VIEW_TILTED,
    /** The card is small in the frame. */
    CARD_TOO_SMALL,
    /** Two things look like cards but give different scales. */
    CARDS_DISAGREE,
    /** A highlight hides a side of the card. */
    CARD_GLARE,
    /** The card's sides are doubtful, or do not fit a flat card. */
    CARD_UNCERTAIN,
    /** Much of the finger is burnt out to white. */
    OVEREXPOSED,
    /** There are fewer than 3 pixels to a millimetre at the finger. */
    LOW_RESOLUTION,
    /** A side of the finger is faint, or could lie in more than one place. */
    EDGES_UNCERTAIN,
    /** The finger's landmarks are unsound, so its place was partly guessed. */
    LANDMARKS_UNCERTAIN,
    /** The middle knuckle is out of frame or has no clear edges, so the ring size ignores it. */
    KNUCKLE_NOT_MEASURED,
    /** The width lies outside 1.0 to 3.0 cm. */
    UNUSUAL_WIDTH,
    /** The interval of the width or of the ring reaches more than one US ring size, 0.8 mm, each way. */
    WIDE_INTERVAL,
    /** The {@code ConfidenceModel} gave a low confidence, and no other warning says why. */
    LOW_CONFIDENCE,
    /** The photo tells no focal length that holds, or is a crop of unknown size, so a usual one was assumed and the interval widened. */
    FOCAL_LENGTH_ASSUMED,
    /** One that only a later release knows, in a stored result. Its JSON keeps the code. */
    UNKNOWN;

    /** {@return the name used in JSON, such as {@code fingers_touching}} */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return one English sentence that a shopper can act on} */
    public String hint() {
        return hint(Locale.ENGLISH);
    }

    /**
     * {@return that sentence in a language, or in English where there is no bundle for it}
     *
     * @param locale the shopper's
     */
    public String hint(Locale locale) {
        return Hints.find(code(), locale).orElseThrow();
    }
}
