package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.card.Card;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.ResultReader;
import io.github.ringsizer.internal.json.result.ResultWriter;
import io.github.ringsizer.internal.json.result.StoredText;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What one photo says of one finger: its width and how sure that is, or why it could not be measured. It is immutable
 * heap data with no pixels. Positions are in the pixels of the upright photo. A figure is empty where it is unknown.
 */
@JsonAdapter(Measurement.ForGson.class)
@SuppressWarnings("exports")
public final class Measurement extends AbstractResult {
    private final Verdict verdict;
    private final Map<String, Duration> stageTimes;

    Measurement(Verdict verdict, Map<String, Duration> stageTimes, Optional<StoredText> stored) {
        super(stored);
        this.verdict = verdict;
        this.stageTimes = stageTimes;
    }

    /** {@return the cause of an unreadable or oversized photo, for a developer or a log} */
    public Optional<String> failDetail() {
        return verdict.reading().refusal().flatMap(Outcome.Refused::detail);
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

    Optional<Reading> reading() {
        return verdict.reading().made();
    }

    @Override
    Verdict verdict() {
        return verdict;
    }

    private OptionalDouble figure(ToDoubleFunction<Reading> figure) {
        return reading().stream().mapToDouble(figure).findAny();
    }

    @JsonCreator
    static Measurement fromPlainJson(Map<String, Object> json) {
        return read(Fields.of(Trees.GSON.toJsonTree(json)));
    }

    static Measurement read(Fields json) {
        return new Measurement(ResultReader.single(json), Map.of(), Optional.of(StoredText.of(json)));
    }

    @Override
    JsonObject write(Function<Measurement, JsonObject> shot) {
        return ResultWriter.of(verdict);
    }

    static final class ForGson extends TreeAdapter<Measurement> {
        ForGson() {
            super(Measurement::tree, json -> Measurement.read(Fields.of(json)));
        }
    }
}
