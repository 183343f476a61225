package io.github.ringsizer;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A finger's width and ring size, or why there is none: what a {@link Measurement} of one photo and a
 * {@link CombinedMeasurement} of several have in common. A figure is empty where it is unknown. Results are immutable, and
 * equal if they say the same in JSON, so a stored one equals the live one. Keys that this release does not know do not count.
 */
public sealed interface SizingResult permits AbstractResult {
    /**
     * Reads what {@link #toJson()} of any release wrote, for either kind of result.
     *
     * @param json the text
     * @return the result
     * @throws IllegalArgumentException if the text is malformed or impossible; the message names the key
     */
    static SizingResult fromJson(String json) {
        Fields fields = Fields.of(Fields.parse(json));
        return fields.tree().has("measurements") ? CombinedMeasurement.read(fields) : Measurement.read(fields);
    }

    /** {@return whether there is a width; if not, there is a {@link #failReason()}} */
    boolean isMeasured();

    /** {@return the finger; {@link Finger#AUTO} only if that was asked for and nothing could be chosen} */
    Finger finger();

    /** {@return the finger's width where a ring sits, in centimetres, allowing for its height above the card} */
    OptionalDouble fingerOuterDiameterCm();

    /** {@return the half-width of that width's 95% interval, in centimetres} */
    OptionalDouble uncertaintyCm();

    /** {@return the finger's girth where a ring sits, in millimetres} */
    OptionalDouble fingerCircumferenceMm();

    /** {@return whether views from far aside measured that girth; otherwise it is estimated from the width} */
    boolean isGirthMeasured();

    /** {@return the width at the middle knuckle, which a ring has to pass, in centimetres} */
    OptionalDouble knuckleDiameterCm();

    /** {@return the recommended ring, in every system of sizes; present whenever there is a width} */
    Optional<RingSize> ringSize();

    /** {@return the ring's place on the sizer's own chart, if it has one} */
    Optional<ChartMatch> chartMatch();

    /** {@return the confidence, from 0 to 1} */
    OptionalDouble confidence();

    /** {@return the confidence in words} */
    Optional<ConfidenceLevel> confidenceLevel();

    /** {@return whose edges gave the width; of several photos, the commonest among those that were used} */
    Optional<EdgeMethodUsed> edgeMethodUsed();

    /** {@return why there is no width; of several photos, the first one's reason} */
    Optional<FailReason> failReason();

    /** {@return the reasons for doubt, most pressing first} */
    List<Warning> warnings();

    /** {@return the code of the fail reason or warning that the hint is for, such as {@code fingers_touching}} */
    Optional<String> hintCode();

    /** {@return one English sentence that a shopper can act on, for a failure or else the first warning} */
    Optional<String> hint();

    /**
     * {@return the hint in a language, or in English where there is no bundle for it; the translations are model-written}
     *
     * @param locale the shopper's
     */
    Optional<String> hint(Locale locale);

    /** {@return this result as one line of JSON; it holds no times, so the same photos always give the same text} */
    String toJson();

    /**
     * {@return the same JSON as {@link #toJson()}, with every hint in another language}
     *
     * @param locale as for {@link #hint(Locale)}
     */
    String toJson(Locale locale);
}
