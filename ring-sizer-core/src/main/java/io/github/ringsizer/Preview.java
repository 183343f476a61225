package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.hints.Hints;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.verdict.Advice;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What one frame of a live camera shows, and what the shopper should change. Immutable. */
@JsonAdapter(ResultAdapters.OfPreview.class)
@SuppressWarnings("exports")
public final class Preview {
    private static final int DEGREE_PLACES = 1;

    private final Advice advice;

    Preview(Advice advice) {
        this.advice = advice;
    }

    /** {@return whether this frame, at full size, is worth measuring} */
    public boolean isReady() {
        return advice.cue().isEmpty();
    }

    /** {@return the code of the most useful change, such as {@code too_far}; empty when ready} */
    public Optional<String> cue() {
        return advice.cue();
    }

    /** {@return the cue as one English sentence} */
    public Optional<String> hint() {
        return hint(Locale.ENGLISH);
    }

    /**
     * {@return the cue as one sentence, from the same bundles as {@link Measurement#hint(Locale)}}
     *
     * @param locale the shopper's
     */
    public Optional<String> hint(Locale locale) {
        return cue().flatMap(code -> Hints.findCue(code, locale));
    }

    /** {@return the card's four corners in the upright frame's pixels, or none} */
    public List<Point> cardCornersPx() {
        return advice.cardCorners();
    }

    /** {@return the hand's 21 landmarks in the upright frame's pixels, or none; a hand is looked for once there is a card} */
    public List<Point> landmarksPx() {
        return advice.landmarks();
    }

    /**
     * {@return how far the camera stands to one side of the fingers, in degrees from straight above them} It is positive
     * to the right, for someone who looks from the wrist to the fingertips. It takes a card and a hand.
     */
    public OptionalDouble leanDegrees() {
        return advice.leanDegrees();
    }

    /** {@return the angle between the camera's axis and straight down, in degrees; it takes a card} */
    public OptionalDouble tiltDegrees() {
        return advice.tiltDegrees();
    }

    /** {@return this preview as one line of JSON, the same in every locale} */
    public String toJson() {
        return tree().toString();
    }

    /** {@return the same as {@link #toJson()}} */
    @Override
    public String toString() {
        return toJson();
    }

    JsonObject tree() {
        JsonObject json = new JsonObject();
        json.addProperty("ready", isReady());
        json.add("cue", Trees.text(cue()));
        json.add("hint", Trees.text(hint()));
        json.add("card_corners_px", Trees.points(cardCornersPx()));
        json.add("landmarks_px", Trees.points(landmarksPx()));
        json.add("lean_degrees", Trees.number(leanDegrees(), DEGREE_PLACES));
        json.add("tilt_degrees", Trees.number(tiltDegrees(), DEGREE_PLACES));
        return json;
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }
}
