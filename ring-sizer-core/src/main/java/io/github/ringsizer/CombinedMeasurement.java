package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.Hint;
import io.github.ringsizer.internal.json.result.ResultReader;
import io.github.ringsizer.internal.json.result.ResultWriter;
import io.github.ringsizer.internal.json.result.StoredText;
import io.github.ringsizer.internal.overlay.ViewsPicture;
import io.github.ringsizer.internal.solution.ViewsSolution;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One answer from several photos of one finger. Indices are positions in the list that was combined. Immutable. */
@JsonAdapter(CombinedMeasurement.ForGson.class)
@SuppressWarnings("exports")
public final class CombinedMeasurement {
    private final CombinedVerdict verdict;
    private final List<Measurement> measurements;
    private final Optional<ViewsSolution> views;
    private final Optional<StoredText> stored;

    CombinedMeasurement(
            CombinedVerdict verdict,
            List<Measurement> measurements,
            Optional<ViewsSolution> views,
            Optional<StoredText> stored) {
        this.stored = stored;
        this.views = views;
        this.verdict = verdict;
        this.measurements = measurements;
    }

    /** {@return whether any photo was measured} */
    public boolean isMeasured() {
        return verdict.sized().isPresent();
    }

    /** {@return the finger, as in {@link Measurement#finger()}} */
    public Finger finger() {
        return verdict.finger();
    }

    /** {@return the width in centimetres: as several views measured it, or else the photos' mean, weighted by precision} */
    public OptionalDouble fingerOuterDiameterCm() {
        return verdict.sized().stream()
                .mapToDouble(sized -> sized.zone().mm() / 10)
                .findAny();
    }

    /** {@return the half-width of the 95% interval; what the photos could not measure, such as a height, stays in it} */
    public OptionalDouble uncertaintyCm() {
        return verdict.sized().stream()
                .mapToDouble(sized -> sized.zone().error().halfWidth() / 10)
                .findAny();
    }

    /** {@return the finger's girth where a ring sits, in millimetres; it is estimated from the width, not measured} */
    public OptionalDouble fingerCircumferenceMm() {
        return verdict.sized().stream()
                .mapToDouble(sized -> sized.circumferenceMm(finger()))
                .findAny();
    }

    /** {@return the width at the middle knuckle, in centimetres} */
    public OptionalDouble knuckleDiameterCm() {
        return verdict.sized().map(SizedFinger::knuckleCm).orElse(OptionalDouble.empty());
    }

    /** {@return how far the finger's widest line lies above the table, in millimetres, if several views measured it} */
    public OptionalDouble fingerHeightMm() {
        return verdict.basis().fingerHeightMm();
    }

    /** {@return the 35 mm equivalent focal length of the clearest view, in millimetres, if several views measured it} */
    public OptionalDouble focalLength35mm() {
        return verdict.basis().focalLength35mm();
    }

    /** {@return the recommended ring} */
    public Optional<RingSize> ringSize() {
        return verdict.sized().map(SizedFinger::ring);
    }

    /** {@return the ring's place on the sizer's own chart, if it has one} */
    public Optional<ChartMatch> chartMatch() {
        return verdict.sized().flatMap(SizedFinger::match);
    }

    /** {@return the used photos' mean confidence, limited like a single one's by warnings and the interval} */
    public OptionalDouble confidence() {
        return verdict.confidence();
    }

    /** {@return the confidence in words} */
    public Optional<ConfidenceLevel> confidenceLevel() {
        return confidence().stream().mapToObj(ConfidenceLevel::of).findAny();
    }

    /** {@return the used photos' warnings, with the interval judged afresh} */
    public List<Warning> warnings() {
        return verdict.warnings();
    }

    /** {@return the first photo's fail reason, if none was measured} */
    public Optional<FailReason> failReason() {
        return verdict.failReason();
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
    public static CombinedMeasurement fromJson(String json) {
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

    /** {@return the photos that gave the answer} */
    public List<Integer> usedIndices() {
        return verdict.basis().used();
    }

    /** {@return the photos that were measured but dropped for lying far from the rest; it takes three to tell} */
    public List<Integer> outlierIndices() {
        return verdict.basis().outliers();
    }

    /** {@return every photo's own measurement, failures included} */
    public List<Measurement> measurements() {
        return measurements;
    }

    /**
     * Draws where the cameras stood and the rays that touch the finger. It shows nothing of the photos.
     *
     * @return the picture; only its caption, unless several views were just measured together
     */
    public BufferedImage viewsPicture() {
        String headline =
                verdict.sized().map(sized -> Headline.of(finger(), sized)).orElse(Headline.NOT_MEASURED);
        return ViewsPicture.draw(views.filter(solved -> fingerHeightMm().isPresent()), headline, hint().orElse(""));
    }

    /** {@return this answer as one line of JSON, the same in every locale} */
    public String toJson() {
        return tree().toString();
    }

    /** {@return the same as {@link #toJson()}} */
    @Override
    public String toString() {
        return toJson();
    }

    /**
     * {@return the same JSON as {@link #toJson()}, with every hint in another language}
     *
     * @param locale as for {@link #hint(Locale)}
     */
    public String toJson(Locale locale) {
        JsonObject json = tree();
        hint(locale).ifPresent(sentence -> json.addProperty("hint", sentence));
        json.add("measurements", Trees.array(measurements(), shot -> shot.tree(locale)));
        return json.toString();
    }

    /** Results are equal if they say the same in JSON, so a stored one equals the live one. Keys that we do not know do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CombinedMeasurement that
                && knownTree().toString().equals(that.knownTree().toString());
    }

    @Override
    public int hashCode() {
        return knownTree().toString().hashCode();
    }

    JsonObject tree() {
        JsonObject known = ResultWriter.of(
                verdict, measurements.stream().map(Measurement::tree).toList());
        return stored.map(text -> text.tree(known)).orElse(known);
    }

    @JsonCreator
    static CombinedMeasurement fromPlainJson(Map<String, Object> json) {
        return read(Fields.of(Trees.GSON.toJsonTree(json)));
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    static CombinedMeasurement read(Fields json) {
        List<Measurement> shots =
                ResultReader.measurements(json).stream().map(Measurement::read).toList();
        return new CombinedMeasurement(
                ResultReader.combined(
                        json, shots.stream().map(Measurement::verdict).toList()),
                shots,
                Optional.empty(),
                Optional.of(StoredText.of(json)));
    }

    CombinedVerdict verdict() {
        return verdict;
    }

    JsonObject knownTree() {
        return ResultWriter.of(
                verdict, measurements.stream().map(Measurement::knownTree).toList());
    }

    static final class ForGson extends TreeAdapter<CombinedMeasurement> {
        ForGson() {
            super(CombinedMeasurement::tree, json -> CombinedMeasurement.read(Fields.of(json)));
        }
    }
}
