package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.card.Card;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.Hint;
import io.github.ringsizer.internal.json.result.ResultReader;
import io.github.ringsizer.internal.json.result.ResultWriter;
import io.github.ringsizer.internal.json.result.StoredText;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one photo says of one finger: its width and how sure that is, or why it could not be measured. It is immutable
 * heap data with no pixels. Positions are in the pixels of the upright photo. A figure is empty where it is unknown.
 */
@JsonAdapter(Measurement.ForGson.class)
@SuppressWarnings("exports")
public final class Measurement {
    private final Verdict verdict;
    private final Map<String, Duration> stageTimes;
    private final Optional<StoredText> stored;

    Measurement(Verdict verdict, Map<String, Duration> stageTimes, Optional<StoredText> stored) {
        this.verdict = verdict;
        this.stageTimes = stageTimes;
        this.stored = stored;
    }

    /** {@return whether there is a width; if not, there is a {@link #failReason()}} */
    public boolean isMeasured() {
        return reading().isPresent();
    }

    /** {@return the finger's width where a ring sits, in centimetres, allowing for its height above the card} */
    public OptionalDouble fingerOuterDiameterCm() {
        return figure(r -> r.sized().zone().mm() / 10);
    }

    /** {@return the half-width of the diameter's 95% interval, in centimetres} */
    public OptionalDouble uncertaintyCm() {
        return figure(r -> r.sized().zone().error().halfWidth() / 10);
    }

    /** {@return the finger's girth where a ring sits, in millimetres; it is estimated from the width, not measured} */
    public OptionalDouble fingerCircumferenceMm() {
        return reading().stream()
                .mapToDouble(r -> r.sized().circumferenceMm(finger()))
                .findAny();
    }

    /** {@return the width at the middle knuckle, which a ring has to pass, in centimetres} */
    public OptionalDouble knuckleDiameterCm() {
        return reading().map(r -> r.sized().knuckleCm()).orElse(OptionalDouble.empty());
    }

    /** {@return the recommended ring, in every system of sizes; present whenever there is a width} */
    public Optional<RingSize> ringSize() {
        return reading().map(r -> r.sized().ring());
    }

    /** {@return the ring's place on the sizer's own chart, if it has one} */
    public Optional<ChartMatch> chartMatch() {
        return reading().flatMap(r -> r.sized().match());
    }

    /** {@return the confidence, from 0 to 1} */
    public OptionalDouble confidence() {
        return verdict.confidence();
    }

    /** {@return the confidence in words} */
    public Optional<ConfidenceLevel> confidenceLevel() {
        return reading().map(r -> ConfidenceLevel.of(r.sized().confidence()));
    }

    /** {@return why there is no width} */
    public Optional<FailReason> failReason() {
        return verdict.failReason();
    }

    /** {@return the cause of an unreadable or oversized photo, for a developer or a log} */
    public Optional<String> failDetail() {
        return verdict.reading().refusal().flatMap(Outcome.Refused::detail);
    }

    /** {@return the reasons for doubt, most pressing first} */
    public List<Warning> warnings() {
        return verdict.warnings();
    }

    /** {@return one English sentence that a shopper can act on, for a failure or else the first warning} */
    public Optional<String> hint() {
        return Hint.of(verdict.hintCode(), stored).english();
    }

    /**
     * Reads what {@link #toJson()} of any release wrote. The result gives the same JSON, and combines as the live one did.
     *
     * @param json the text
     * @return the result
     * @throws IllegalArgumentException if the text is malformed or impossible; the message names the key
     */
    public static Measurement fromJson(String json) {
        return read(Fields.of(Fields.parse(json)));
    }

    /** {@return the code of the fail reason or warning that the hint is for, such as {@code fingers_touching}} */
    public Optional<String> hintCode() {
        return Hint.of(verdict.hintCode(), stored).code();
    }

    /**
     * {@return the hint in a language, or in English where there is no bundle for it; the translations are model-written}
     *
     * @param locale the shopper's
     */
    public Optional<String> hint(Locale locale) {
        return Hint.of(verdict.hintCode(), stored).in(locale);
    }

    /** {@return the finger; {@link Finger#AUTO} only if that was asked for and the photo failed before one was chosen} */
    public Finger finger() {
        return verdict.finger();
    }

    /** {@return the scale at the card's centre, or the known scale, in pixels a centimetre} */
    public OptionalDouble scalePxPerCm() {
        return verdict.scalePxPerCm();
    }

    /** {@return whether a card was found; none is looked for when the scale is known} */
    public boolean cardDetected() {
        return !cardCornersPx().isEmpty();
    }

    /** {@return whether a hand with its fingers' landmarks was found} */
    public boolean fingerDetected() {
        return verdict.handDetected();
    }

    /** {@return whether the card is seen squarely enough, within about 25 degrees, and fits a flat card} */
    public boolean viewAngleOk() {
        return verdict.viewAngleOk();
    }

    /** {@return where the width came from} */
    public Optional<EdgeMethodUsed> edgeMethodUsed() {
        return reading().flatMap(Reading::edgeMethodUsed);
    }

    /** {@return why the refined edges were passed over for the contour, such as {@code quality_score_low_0.62}} */
    public Optional<String> fallbackReason() {
        return reading().flatMap(Reading::fallbackReason);
    }

    /** {@return both methods' widths, for {@link EdgeMethod#COMPARE}} */
    public Optional<MethodComparison> methodComparison() {
        return reading().flatMap(Reading::comparison).map(MethodComparison::new);
    }

    /** {@return the width in the photo's own pixels} */
    public OptionalDouble silhouetteWidthPx() {
        return figure(Reading::silhouettePx);
    }

    /** {@return the silhouette's width on the card's plane, in centimetres} */
    public OptionalDouble uncorrectedDiameterCm() {
        return figure(r -> r.onPlaneMm() / 10);
    }

    /** {@return the centre of the ring zone} */
    public Optional<Point> zoneCenterPx() {
        return reading().map(Reading::zoneCentre);
    }

    /** {@return the card's four corners, ordered as by {@link Card#corners()}; empty without a card} */
    public List<Point> cardCornersPx() {
        return verdict.cardCorners();
    }

    /**
     * Tells where the time went. The stages are {@code decode}, {@code card}, {@code hand} and {@code scale}, which all
     * fingers of a photo share, then {@code finger}, {@code width}, {@code knuckle} and {@code size}.
     *
     * @return the time of each stage that was reached, in order; none for a stored result
     */
    public Map<String, Duration> stageTimes() {
        return stageTimes;
    }

    /** {@return this measurement as one line of JSON; it leaves out the times, so a photo always gives the same text} */
    public String toJson() {
        return tree().toString();
    }

    /** {@return the same as {@link #toJson()}} */
    @Override
    public String toString() {
        return toJson();
    }

    Optional<Reading> reading() {
        return verdict.reading().made();
    }

    Verdict verdict() {
        return verdict;
    }

    private OptionalDouble figure(ToDoubleFunction<Reading> figure) {
        return reading().stream().mapToDouble(figure).findAny();
    }

    /**
     * {@return the same JSON as {@link #toJson()}, with the hint in another language}
     *
     * @param locale as for {@link #hint(Locale)}
     */
    public String toJson(Locale locale) {
        return tree(locale).toString();
    }

    JsonObject tree(Locale locale) {
        JsonObject json = tree();
        hint(locale).ifPresent(sentence -> json.addProperty("hint", sentence));
        return json;
    }

    /** Results are equal if they say the same in JSON, so a stored one equals the live one. Keys that we do not know do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Measurement that
                && knownTree().toString().equals(that.knownTree().toString());
    }

    @Override
    public int hashCode() {
        return knownTree().toString().hashCode();
    }

    JsonObject tree() {
        JsonObject known = knownTree();
        return stored.map(text -> text.tree(known)).orElse(known);
    }

    @JsonCreator
    static Measurement fromPlainJson(Map<String, Object> json) {
        return read(Fields.of(Trees.GSON.toJsonTree(json)));
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    static Measurement read(Fields json) {
        return new Measurement(ResultReader.single(json), Map.of(), Optional.of(StoredText.of(json)));
    }

    JsonObject knownTree() {
        return ResultWriter.of(verdict);
    }

    static final class ForGson extends TreeAdapter<Measurement> {
        ForGson() {
            super(Measurement::tree, json -> Measurement.read(Fields.of(json)));
        }
    }
}
