package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonObject;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.hints.Hints;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.StoredText;
import io.github.ringsizer.internal.verdict.Judgement;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The getters and the JSON that both kinds of result share. */
abstract sealed class AbstractResult implements SizingResult permits Measurement, CombinedMeasurement {
    private final Optional<StoredText> stored;

    AbstractResult(Optional<StoredText> stored) {
        this.stored = stored;
    }

    abstract Judgement verdict();

    /** The JSON of what the getters hold, with each photo's own result written by {@code shot}. */
    abstract JsonObject write(Function<Measurement, JsonObject> shot);

    @Override
    public boolean isMeasured() {
        return verdict().sized().isPresent();
    }

    @Override
    public Finger finger() {
        return verdict().finger();
    }

    @Override
    public OptionalDouble fingerOuterDiameterCm() {
        return figure(sized -> sized.zone().mm() / 10);
    }

    @Override
    public OptionalDouble uncertaintyCm() {
        return figure(sized -> sized.zone().error().halfWidth() / 10);
    }

    @Override
    public OptionalDouble fingerCircumferenceMm() {
        return figure(sized -> sized.circumferenceMm(finger()));
    }

    @Override
    public boolean isGirthMeasured() {
        return verdict().sized().flatMap(sized -> sized.dimensions().girth()).isPresent();
    }

    @Override
    public OptionalDouble knuckleDiameterCm() {
        return verdict().sized().map(SizedFinger::knuckleCm).orElse(OptionalDouble.empty());
    }

    @Override
    public Optional<RingSize> ringSize() {
        return verdict().sized().map(SizedFinger::ring);
    }

    @Override
    public Optional<ChartMatch> chartMatch() {
        return verdict().sized().flatMap(SizedFinger::match);
    }

    @Override
    public OptionalDouble confidence() {
        return verdict().confidence();
    }

    @Override
    public Optional<ConfidenceLevel> confidenceLevel() {
        return verdict().sized().map(sized -> ConfidenceLevel.of(sized.confidence()));
    }

    @Override
    public Optional<EdgeMethodUsed> edgeMethodUsed() {
        return verdict().edgeMethodUsed();
    }

    @Override
    public Optional<FailReason> failReason() {
        return verdict().failReason();
    }

    @Override
    public List<Warning> warnings() {
        return verdict().warnings();
    }

    /** A stored code comes first, since a later release may have chosen a better hint. */
    @Override
    public Optional<String> hintCode() {
        return stored.flatMap(StoredText::hintCode).or(verdict()::hintCode);
    }

    @Override
    public Optional<String> hint() {
        return stored.flatMap(StoredText::hint).or(() -> hint(Locale.ENGLISH));
    }

    @Override
    public Optional<String> hint(Locale locale) {
        return hintCode().flatMap(code -> Hints.find(code, locale)).or(() -> stored.flatMap(StoredText::hint));
    }

    @Override
    public String toJson() {
        return tree().toString();
    }

    @Override
    public String toJson(Locale locale) {
        return tree(locale).toString();
    }

    @Override
    public String toString() {
        return toJson();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AbstractResult that && knownTree().equals(that.knownTree());
    }

    @Override
    public int hashCode() {
        return knownTree().hashCode();
    }

    JsonObject tree() {
        JsonObject known = write(Measurement::tree);
        return stored.map(text -> text.tree(known)).orElse(known);
    }

    JsonObject tree(Locale locale) {
        JsonObject json = tree();
        hint(locale).ifPresent(sentence -> json.addProperty("hint", sentence));
        return json;
    }

    JsonObject knownTree() {
        return write(Measurement::knownTree);
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    private OptionalDouble figure(ToDoubleFunction<SizedFinger> figure) {
        return verdict().sized().stream().mapToDouble(figure).findAny();
    }
}
