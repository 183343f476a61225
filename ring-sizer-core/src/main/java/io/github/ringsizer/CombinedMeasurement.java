package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.ResultReader;
import io.github.ringsizer.internal.json.result.ResultWriter;
import io.github.ringsizer.internal.json.result.StoredText;
import io.github.ringsizer.internal.overlay.ViewsPicture;
import io.github.ringsizer.internal.solution.ViewsSolution;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * One answer from several photos of one finger: as several views measured it, or else the photos' mean, weighted by
 * precision. Indices are positions in the list of photos. Immutable.
 */
@JsonAdapter(CombinedMeasurement.ForGson.class)
@SuppressWarnings("exports")
public final class CombinedMeasurement extends AbstractResult {
    private final CombinedVerdict verdict;
    private final List<Measurement> measurements;
    private final Optional<ViewsSolution> views;

    CombinedMeasurement(
            CombinedVerdict verdict,
            List<Measurement> measurements,
            Optional<ViewsSolution> views,
            Optional<StoredText> stored) {
        super(stored);

        this.views = views;
        this.verdict = verdict;
        this.measurements = measurements;
    }

    /** {@return how far the finger's widest line lies above the table, in millimetres, if several views measured it} */
    public OptionalDouble fingerHeightMm() {
        return verdict.basis().fingerHeightMm();
    }

    /** {@return the 35 mm equivalent focal length of the clearest view, in millimetres, if several views measured it} */
    public OptionalDouble focalLength35mm() {
        return verdict.basis().focalLength35mm();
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

        return ViewsPicture.draw(
                views.filter(solved -> fingerHeightMm().isPresent()), Headline.of(verdict), hint().orElse(""));
    }

    @JsonCreator
    static CombinedMeasurement fromPlainJson(Map<String, Object> json) {
        return read(Fields.of(Trees.GSON.toJsonTree(json)));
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

    @Override
    CombinedVerdict verdict() {
        return verdict;
    }

    @Override
    JsonObject write(Function<Measurement, JsonObject> shot) {
        return ResultWriter.of(verdict, measurements.stream().map(shot).toList());
    }

    @Override
    JsonObject tree(Locale locale) {
        JsonObject json = super.tree(locale);
        json.add("measurements", Trees.array(measurements, shot -> shot.tree(locale)));
        return json;
    }

    static final class ForGson extends TreeAdapter<CombinedMeasurement> {
        ForGson() {
            super(CombinedMeasurement::tree, json -> CombinedMeasurement.read(Fields.of(json)));
        }
    }
}
