package io.github.ringsizer;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.hints.Hints;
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
import java.util.function.ToDoubleFunction;

/** The getters that both kinds of a finger's result share. */
abstract sealed class AbstractResult extends JsonResult implements SizingResult
        permits Measurement, CombinedMeasurement {
    AbstractResult(Optional<StoredText> stored) {
        super(stored);
    }

    abstract Judgement verdict();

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

    @Override
    Optional<String> liveHintCode() {
        return verdict().hintCode();
    }

    @Override
    Optional<String> sentence(String code, Locale locale) {
        return Hints.find(code, locale);
    }

    private OptionalDouble figure(ToDoubleFunction<SizedFinger> figure) {
        return verdict().sized().stream().mapToDouble(figure).findAny();
    }
}
