package io.github.ringsizer.result;

import java.util.Locale;

/** Why a photo was not measured. Later releases may add reasons, so give a {@code switch} a default. */
public enum FailReason {
    /** The file is empty, cut short, corrupt or not a supported image. */
    IMAGE_UNREADABLE("Send the photo again as a JPEG or PNG file."),
    /** The file is over one of the limits on bytes, pixels or memory. */
    IMAGE_TOO_LARGE("Send a smaller photo; the camera's normal setting is plenty."),
    /** No card was found, or none whose size suits the hand. Named first when the hand is missing too. */
    CARD_NOT_DETECTED("Lay a bank card flat beside your hand, with all its corners in the photo."),
    /** No hand was found. */
    HAND_NOT_DETECTED("Lay your hand flat beside the card, with the whole hand in the photo."),
    /** The camera looks at the table from too far aside. */
    VIEW_TOO_TILTED("Hold the phone level, straight above your hand."),
    /** The finger is bent or folded. */
    FINGER_CURLED("Straighten the finger and lay it flat on the table."),
    /** Neither side of the finger stands out from what is around it. */
    FINGER_ISOLATION_FAILED("Spread your fingers on a plain surface that differs from your skin."),
    /** The finger covers too few pixels. */
    FINGER_MASK_TOO_SMALL("Move the phone closer, and send the photo at full size."),
    /** Only one side of the finger can be traced. */
    CONTOUR_EXTRACTION_FAILED("Spread your fingers so that both sides of the finger show."),
    /** Neither the landmarks nor the mask give the finger's direction. */
    AXIS_ESTIMATION_FAILED("Keep the finger straight, with all of it in the photo."),
    /** There is no room for the ring zone between the web and the middle knuckle. */
    ZONE_LOCALIZATION_FAILED("Lay your hand flat and spread your fingers, so that their bases show."),
    /** The ring zone lies outside the photo, wholly or in part. */
    ZONE_OUT_OF_FRAME("Move the phone so that the whole finger is in the photo."),
    /** A ring covers the ring zone. */
    RING_ON_FINGER("Take the ring off that finger and try again."),
    /** The finger's edges are too blurred to locate. */
    IMAGE_TOO_BLURRY("Hold the phone still and tap on your hand to focus."),
    /** No width was found, or it lies outside 0.8 to 3.5 cm. */
    WIDTH_MEASUREMENT_FAILED("Lay your hand and the card flat on the same surface, with your fingers spread."),
    /** The Sobel method was asked for and found too few edges. */
    SOBEL_EDGE_REFINEMENT_FAILED("Use even light and a plain surface that differs from your skin."),
    /** The card lies on the hand or is held in it, so it does not show where the table is. */
    CARD_ON_HAND("Lay the card flat on the table beside your hand, not on it.");

    private final String hint;

    FailReason(String hint) {
        this.hint = hint;
    }

    /** {@return the name used in JSON, such as {@code card_not_detected}} */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return one English sentence that a shopper can act on} */
    public String hint() {
        return hint;
    }
}
