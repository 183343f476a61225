package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.internal.hints.Hints;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.RingFormat;
import io.github.ringsizer.internal.json.result.StoredText;
import io.github.ringsizer.internal.verdict.RingVerdict;
import io.github.ringsizer.internal.verdict.SizedRing;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The size of a ring that already fits, or why it could not be measured. It is immutable heap data with no pixels. A figure is
 * empty where it is unknown. Results are equal if they say the same in JSON, so a stored one equals the live one.
 */
@JsonAdapter(RingMeasurement.ForGson.class)
@SuppressWarnings("exports")
public final class RingMeasurement extends JsonResult {
    private final RingVerdict verdict;

    RingMeasurement(RingVerdict verdict, Optional<StoredText> stored) {
        super(stored);
        this.verdict = verdict;
    }

    /**
     * Reads what {@link #toJson()} of this or any later release wrote.
     *
     * @param json the text
     * @return the result
     * @throws IllegalArgumentException if the text is malformed or impossible; the message names the key
     */
    public static RingMeasurement fromJson(String json) {
        return read(Fields.of(Fields.parse(json)));
    }

    /** {@return whether there is a size; if not, there is a {@link #failReason()}} */
    public boolean isMeasured() {
        return sized().isPresent();
    }

    /** {@return the ring to send, in every system of sizes: the one measured, unless the sizer's fit names the new band's width} */
    public Optional<RingSize> ringSize() {
        return sized().map(SizedRing::ring);
    }

    /** {@return that ring's place on the sizer's own chart, if it has one} */
    public Optional<ChartMatch> chartMatch() {
        return sized().flatMap(SizedRing::match);
    }

    /** {@return the measured ring's own inner diameter where its hole is narrowest, in millimetres; of a bent ring, the mean} */
    public OptionalDouble measuredDiameterMm() {
        return sized().stream().mapToDouble(ring -> ring.diameter().mm()).findAny();
    }

    /** {@return the measured ring's band width in millimetres, if the photos show it to within 1.5} */
    public OptionalDouble bandWidthMm() {
        return sized().map(SizedRing::statedBandWidthMm).orElse(OptionalDouble.empty());
    }

    /** {@return the confidence, from 0 to 1} */
    public OptionalDouble confidence() {
        return sized().stream().mapToDouble(SizedRing::confidence).findAny();
    }

    /** {@return the confidence in words} */
    public Optional<ConfidenceLevel> confidenceLevel() {
        return sized().map(ring -> ConfidenceLevel.of(ring.confidence()));
    }

    /** {@return why there is no size} */
    public Optional<FailReason> failReason() {
        return verdict.failReason();
    }

    /** {@return the reasons for doubt, most pressing first} */
    public List<Warning> warnings() {
        return verdict.warnings();
    }

    RingVerdict verdict() {
        return verdict;
    }

    Optional<SizedRing> sized() {
        return verdict.ring().made();
    }

    @Override
    JsonObject write(Function<Measurement, JsonObject> shot) {
        return RingFormat.write(verdict);
    }

    @Override
    Optional<String> liveHintCode() {
        return verdict.hintCode();
    }

    @Override
    Optional<String> sentence(String code, Locale locale) {
        return Hints.findForRing(code, locale);
    }

    @JsonCreator
    static RingMeasurement fromPlainJson(Map<String, Object> json) {
        return read(Fields.of(Trees.GSON.toJsonTree(json)));
    }

    private static RingMeasurement read(Fields json) {
        return new RingMeasurement(RingFormat.read(json), Optional.of(StoredText.of(json)));
    }

    static final class ForGson extends TreeAdapter<RingMeasurement> {
        ForGson() {
            super(RingMeasurement::tree, json -> RingMeasurement.read(Fields.of(json)));
        }
    }
}
