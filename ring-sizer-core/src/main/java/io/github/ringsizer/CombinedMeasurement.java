package io.github.ringsizer;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One answer from several photos of one finger. Indices are positions in the list that was combined. Immutable. */
public final class CombinedMeasurement {
    /** A shot is an outlier this many standard deviations from the median of all. */
    private static final double OUTLIER_SIGMAS = 3;

    /** With two shots there is no telling which is wrong. */
    private static final int LEAST_SHOTS_FOR_OUTLIERS = 3;

    private final List<Measurement> measurements;
    private final List<Integer> used;
    private final List<Integer> outliers;
    private final List<Warning> warnings;
    private final Sizing.@Nullable Result sized;
    private final OptionalDouble confidence;

    CombinedMeasurement(List<Measurement> all, Sizing sizing) {
        measurements = List.copyOf(all);
        List<Finger> fingers = measurements.stream()
                .map(Measurement::finger)
                .filter(finger -> finger != Finger.AUTO)
                .distinct()
                .toList();
        if (measurements.isEmpty()) {
            throw new IllegalArgumentException("There are no measurements to combine");
        }
        if (fingers.size() > 1) {
            throw new IllegalArgumentException(
                    "Only measurements of one finger can be combined, but these are of " + fingers);
        }
        List<Integer> measured = IntStream.range(0, all.size())
                .filter(i -> measurements.get(i).isMeasured())
                .boxed()
                .toList();
        outliers = outliersAmong(measured);
        used = measured.stream().filter(i -> !outliers.contains(i)).toList();
        List<Width> knuckles = used.stream()
                .map(i -> reading(i).sized().knuckle())
                .filter(Objects::nonNull)
                .toList();
        sized = used.isEmpty()
                ? null
                : sizing.size(
                        Width.mean(used.stream().map(this::zone).toList()),
                        knuckles.isEmpty() ? null : Width.mean(knuckles));
        Set<Warning> doubts = EnumSet.noneOf(Warning.class);
        used.forEach(i -> doubts.addAll(measurements.get(i).warnings()));
        doubts.remove(Warning.WIDE_INTERVAL);
        if (sized != null && Appraisal.isWide(sized)) {
            doubts.add(Warning.WIDE_INTERVAL);
        }
        warnings = List.copyOf(doubts);
        confidence = sized == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(
                        used.stream()
                                .mapToDouble(i -> reading(i).confidence())
                                .average()
                                .orElseThrow(),
                        Appraisal.confidenceCeiling(sized, doubts)));
    }

    /** {@return whether any photo was measured} */
    public boolean isMeasured() {
        return sized != null;
    }

    /** {@return the finger, as in {@link Measurement#finger()}} */
    public Finger finger() {
        return measurements.stream()
                .map(Measurement::finger)
                .filter(finger -> finger != Finger.AUTO)
                .findFirst()
                .orElse(Finger.AUTO);
    }

    /** {@return the mean of the used photos' diameters, weighted by their precision, in centimetres} */
    public OptionalDouble fingerOuterDiameterCm() {
        return sized == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(sized.zone().mm() / 10);
    }

    /** {@return the half-width of the 95% interval; what all shots share, such as the finger's height, stays in it} */
    public OptionalDouble uncertaintyCm() {
        return sized == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(sized.zone().error().halfWidth() / 10);
    }

    /** {@return the width at the middle knuckle, in centimetres} */
    public OptionalDouble knuckleDiameterCm() {
        return sized == null ? OptionalDouble.empty() : sized.knuckleCm();
    }

    /** {@return the recommended ring} */
    public Optional<RingSize> ringSize() {
        return Optional.ofNullable(sized).map(Sizing.Result::ring);
    }

    /** {@return the ring's place on the sizer's own chart, if it has one} */
    public Optional<ChartMatch> chartMatch() {
        return Optional.ofNullable(sized).map(Sizing.Result::match);
    }

    /** {@return the used photos' mean confidence, limited like a single one's by warnings and the interval} */
    public OptionalDouble confidence() {
        return confidence;
    }

    /** {@return the confidence in words} */
    public Optional<ConfidenceLevel> confidenceLevel() {
        return confidence.stream().mapToObj(ConfidenceLevel::of).findAny();
    }

    /** {@return the used photos' warnings, with the interval judged afresh} */
    public List<Warning> warnings() {
        return warnings;
    }

    /** {@return the first photo's fail reason, if none was measured} */
    public Optional<FailReason> failReason() {
        return isMeasured() ? Optional.empty() : measurements.get(0).failReason();
    }

    /** {@return one English sentence that a shopper can act on, for a failure or else the first warning} */
    public Optional<String> hint() {
        return isMeasured()
                ? warnings.stream().findFirst().map(Warning::hint)
                : measurements.get(0).hint();
    }

    /** {@return the photos that gave the answer} */
    public List<Integer> usedIndices() {
        return used;
    }

    /** {@return the photos that were measured but dropped for lying far from the rest; it takes three to tell} */
    public List<Integer> outlierIndices() {
        return outliers;
    }

    /** {@return every photo's own measurement, failures included} */
    public List<Measurement> measurements() {
        return measurements;
    }

    /** {@return this answer as one line of JSON, the same in every locale} */
    public String toJson() {
        return Json.of(this).toString();
    }

    /** {@return the same as {@link #toJson()}} */
    @Override
    public String toString() {
        return toJson();
    }

    /** Outliers are a minority by definition: where there is no agreeing majority, all stay and the interval widens. */
    private List<Integer> outliersAmong(List<Integer> measured) {
        double median =
                Stats.median(measured.stream().mapToDouble(i -> zone(i).mm()).toArray());
        double typical = Stats.median(
                measured.stream().mapToDouble(i -> zone(i).error().perShot()).toArray());
        List<Integer> far = measured.stream()
                .filter(i -> Math.abs(zone(i).mm() - median)
                        > OUTLIER_SIGMAS * Math.hypot(zone(i).error().perShot(), typical))
                .toList();
        return measured.size() >= LEAST_SHOTS_FOR_OUTLIERS && 2 * far.size() < measured.size() ? far : List.of();
    }

    private Width zone(int index) {
        return reading(index).sized().zone();
    }

    private Reading reading(int index) {
        return measurements.get(index).reading().orElseThrow();
    }
}
