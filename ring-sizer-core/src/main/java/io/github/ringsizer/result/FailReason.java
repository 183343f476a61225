package io.github.ringsizer.result;

import io.github.ringsizer.internal.hints.Hints;
import java.util.Locale;

/** Why a photo was not measured. Later releases may add reasons, so give a {@code switch} a default. */
public enum FailReason {
    /** The file is empty, cut short, corrupt or not a supported image. */
    IMAGE_UNREADABLE,
    /** The file is over one of the limits on bytes, pixels or memory. */
    IMAGE_TOO_LARGE,
    /** No card was found, or none whose size suits the hand. Named first when the hand is missing too. */
    CARD_NOT_DETECTED,
    /** No hand was found. */
    HAND_NOT_DETECTED,
    /** The camera looks at the table from too far aside. */
    VIEW_TOO_TILTED,
    /** The finger is bent or folded. */
    FINGER_CURLED,
    /** Neither side of the finger stands out from what is around it. */
    FINGER_ISOLATION_FAILED,
    /** The finger covers too few pixels. */
    FINGER_MASK_TOO_SMALL,
    /** Only one side of the finger can be traced. */
    CONTOUR_EXTRACTION_FAILED,
    /** Neither the landmarks nor the mask give the finger's direction. */
    AXIS_ESTIMATION_FAILED,
    /** There is no room for the ring zone between the web and the middle knuckle. */
    ZONE_LOCALIZATION_FAILED,
    /** The ring zone lies outside the photo, wholly or in part. */
    ZONE_OUT_OF_FRAME,
    /** A ring covers the ring zone. */
    RING_ON_FINGER,
    /** The finger's edges are too blurred to locate. */
    IMAGE_TOO_BLURRY,
    /** No width was found, or it lies outside 0.8 to 3.5 cm. */
    WIDTH_MEASUREMENT_FAILED,
    /** The Sobel method was asked for and found too few edges. */
    SOBEL_EDGE_REFINEMENT_FAILED,
    /** The card lies on the hand or is held in it, so it does not show where the table is. */
    CARD_ON_HAND,
    /** No loose ring lies wholly in the photo, on the card or within about 12 cm of its centre. */
    RING_NOT_DETECTED,
    /** More than one loose ring lies there, so it is unclear which is meant. */
    SEVERAL_RINGS,
    /** One that only a later release knows, in a stored result. Its JSON keeps the code. */
    UNKNOWN;

    /** {@return the name used in JSON, such as {@code card_not_detected}} */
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
