package io.github.ringsizer.size;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.math.Stats;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a finger's widths become a ring's inner diameter: the larger of the finger's girth, divided by pi, and a share of
 * the knuckle's width, plus allowances. <b>The defaults rest on eight scanned hands and on no worn ring.</b> Immutable; a setting
 * out of range throws {@link IllegalArgumentException}.
 */
public final class RingFit {
    private static final RingFit DEFAULTS = new RingFit(0.95, 0, 0, 0.1, null, Map.of(), null);

    /** Bands up to this wide, in millimetres, need no allowance. */
    private static final double NARROW_BAND_MM = 4;

    private static final double MAX_ALLOWANCE_MM = 2;
    private static final double MAX_SPREAD_MM = 2;

    /** How people differ in the way that they like a ring to fit, as a standard deviation. It is assumed. */
    private static final double TASTE_SPREAD_MM = 0.25;

    private record FingerFit(double allowanceMm, double spreadMm) {
        FingerFit {
            checkedAllowance(allowanceMm);
            checkedSpread(spreadMm);
        }
    }

    private final double knuckleFactor;
    private final double allowanceMm;
    private final double bandWidthMm;
    private final double wideBandAllowance;
    private final @Nullable Double spreadMm;
    private final Map<Finger, FingerFit> fingers;
    private final @Nullable FingerFit measured;

    private RingFit(
            double knuckleFactor,
            double allowanceMm,
            double bandWidthMm,
            double wideBandAllowance,
            @Nullable Double spreadMm,
            Map<Finger, FingerFit> fingers,
            @Nullable FingerFit measured) {
        this.knuckleFactor = Require.between("knuckleFactor", knuckleFactor, 0, 1.2);
        this.allowanceMm = checkedAllowance(allowanceMm);
        this.bandWidthMm = Require.between("bandWidthMm", bandWidthMm, 0, 25);
        this.wideBandAllowance = Require.between("wideBandAllowance", wideBandAllowance, 0, 0.5);
        this.spreadMm = spreadMm;
        this.fingers = fingers;
        this.measured = measured;
    }

    /** {@return the fit with each finger's usual girth and spread, 0.95 of the knuckle, no allowance and a narrow band} */
    public static RingFit defaults() {
        return DEFAULTS;
    }

    /**
     * {@return this fit with another share of the knuckle's width, up to 1.2}
     *
     * @param factor the share that must pass the ring
     */
    public RingFit withKnuckleFactor(double factor) {
        return new RingFit(factor, allowanceMm, bandWidthMm, wideBandAllowance, spreadMm, fingers, measured);
    }

    /**
     * {@return this fit with up to 2 mm added to the diameter or taken off: say -0.2 for snug, 0.2 for loose} Fingers that
     * have their own allowance move by as much as this one does.
     *
     * @param millimetres the new value
     */
    public RingFit withAllowanceMm(double millimetres) {
        return changed(
                checkedAllowance(millimetres),
                spreadMm,
                own -> new FingerFit(
                        Stats.clamp(own.allowanceMm + (millimetres - allowanceMm), -MAX_ALLOWANCE_MM, MAX_ALLOWANCE_MM),
                        own.spreadMm));
    }

    /**
     * {@return this fit for a band this wide, up to 25 mm; beyond 4 mm it earns the wide-band allowance}
     *
     * @param millimetres the new value
     */
    public RingFit withBandWidthMm(double millimetres) {
        return new RingFit(knuckleFactor, allowanceMm, millimetres, wideBandAllowance, spreadMm, fingers, measured);
    }

    /**
     * {@return this fit with the diameter added for each millimetre of band beyond 4, up to 0.5; the default is 0.1}
     *
     * @param millimetresPerMillimetre the allowance
     */
    public RingFit withWideBandAllowance(double millimetresPerMillimetre) {
        return new RingFit(
                knuckleFactor, allowanceMm, bandWidthMm, millimetresPerMillimetre, spreadMm, fingers, measured);
    }

    /**
     * {@return this fit with one spread for all fingers, which then count as round} An allowance and a spread that were learnt
     * for all fingers together already include the girth, so it is not added again. To set a spread and keep the girth, use
     * {@link #withFinger}.
     *
     * @param millimetres the standard deviation, up to 2, of the ring that shoppers keep for one true width
     */
    public RingFit withSpreadMm(double millimetres) {
        return changed(allowanceMm, checkedSpread(millimetres), own -> new FingerFit(own.allowanceMm, millimetres));
    }

    /**
     * {@return this fit with one finger's own figures, in place of those for all fingers} This restores a learnt fit.
     *
     * @param finger any but {@code AUTO}
     * @param allowanceMm added to the diameter that the finger's estimated girth gives, up to 2 either way
     * @param spreadMm the standard deviation, up to 2, of the ring that shoppers keep for one true width
     */
    public RingFit withFinger(Finger finger, double allowanceMm, double spreadMm) {
        if (Objects.requireNonNull(finger, "finger") == Finger.AUTO) {
            throw new IllegalArgumentException("finger must be INDEX, MIDDLE, RING or PINKY");
        }
        Map<Finger, FingerFit> own = new TreeMap<>(fingers);
        own.put(finger, new FingerFit(allowanceMm, spreadMm));
        return new RingFit(
                knuckleFactor, this.allowanceMm, bandWidthMm, wideBandAllowance, this.spreadMm, own, measured);
    }

    /**
     * {@return this fit with its own figures for any finger whose girth was measured}
     *
     * @param allowanceMm added to the diameter that the measured girth gives, up to 2 either way
     * @param spreadMm the standard deviation, up to 2, of the ring that shoppers keep for one true girth
     */
    public RingFit withMeasuredGirth(double allowanceMm, double spreadMm) {
        return new RingFit(
                knuckleFactor,
                this.allowanceMm,
                bandWidthMm,
                wideBandAllowance,
                this.spreadMm,
                fingers,
                new FingerFit(allowanceMm, spreadMm));
    }

    /**
     * {@return the fit that sizes a measured girth, as that of a round finger} It is empty if this fit has figures for the
     * finger's estimated girth and none for a measured one. Those figures correct the estimate, so the estimate is then sized.
     *
     * @param finger the finger
     */
    public Optional<RingFit> forMeasuredGirth(Finger finger) {
        return Optional.ofNullable(measured)
                .or(() -> Optional.of(new FingerFit(allowanceMm, TASTE_SPREAD_MM))
                        .filter(usual -> spreadMm == null && !fingers.containsKey(finger)))
                .map(own -> new RingFit(
                        knuckleFactor, own.allowanceMm, bandWidthMm, wideBandAllowance, own.spreadMm, Map.of(), own));
    }

    /** {@return this fit as one line of JSON, unrounded, which {@link #fromJson} of this or any later release reads} */
    public String toJson() {
        return FitFormat.write(this, spreadMm != null, fingers.keySet(), measured != null)
                .toString();
    }

    /**
     * Reads a stored fit. A key that is left out keeps its default.
     *
     * @param json what {@link #toJson()} wrote
     * @return the fit
     * @throws IllegalArgumentException if the text is malformed, is no fit, or has a figure out of range
     */
    public static RingFit fromJson(String json) {
        return FitFormat.read(Fields.of(Fields.parse(json)));
    }

    /** {@return the inner diameter for a round finger whose knuckle is unknown, in millimetres}
     *
     * @param zoneWidthMm the width where the ring sits
     */
    public double innerDiameterMm(double zoneWidthMm) {
        return Require.positive("zoneWidthMm", zoneWidthMm)
                + allowanceMm
                + wideBandAllowance * Math.max(0, bandWidthMm - NARROW_BAND_MM);
    }

    /**
     * {@return the inner diameter that sits on a round finger and passes its middle knuckle, in millimetres}
     *
     * @param zoneWidthMm the width where the ring sits
     * @param knuckleWidthMm the width at the middle knuckle
     */
    public double innerDiameterMm(double zoneWidthMm, double knuckleWidthMm) {
        return innerDiameterMm(Math.max(
                Require.positive("zoneWidthMm", zoneWidthMm),
                knuckleFactor * Require.positive("knuckleWidthMm", knuckleWidthMm)));
    }

    /**
     * {@return a finger's girth as a multiple of pi times its width; 1 where this fit takes it for round}
     *
     * @param finger the finger
     */
    public double girthFactor(Finger finger) {
        return spreadMm == null || fingers.containsKey(finger)
                ? Girth.of(finger).factor()
                : 1;
    }

    /** {@return the share of the knuckle's width that must pass} */
    public double knuckleFactor() {
        return knuckleFactor;
    }

    /** {@return what is added for all fingers that have no allowance of their own, in millimetres} */
    public double allowanceMm() {
        return allowanceMm;
    }

    /**
     * {@return what is added for one finger, in millimetres}
     *
     * @param finger the finger
     */
    public double allowanceMm(Finger finger) {
        return of(finger).allowanceMm;
    }

    /** {@return the band's width in millimetres; 0 if it was not set} */
    public double bandWidthMm() {
        return bandWidthMm;
    }

    /** {@return the diameter added for each millimetre of band beyond 4} */
    public double wideBandAllowance() {
        return wideBandAllowance;
    }

    /** {@return the spread that was set or learnt for all fingers together, in millimetres; 0 if there is none} */
    public double spreadMm() {
        return spreadMm == null ? 0 : spreadMm;
    }

    /**
     * {@return the standard deviation that widens one finger's size range and a chart's chances, in millimetres}
     *
     * @param finger the finger
     */
    public double spreadMm(Finger finger) {
        return of(finger).spreadMm;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "knuckle factor %s, allowance %s mm, band %s mm at %s a mm%s",
                knuckleFactor,
                allowanceMm,
                bandWidthMm,
                wideBandAllowance,
                spreadMm == null ? "" : ", spread " + spreadMm + " mm"));
        fingers.forEach((finger, own) -> text.append(String.format(
                Locale.ROOT, ", %s %+.2f mm with spread %.2f mm", finger, own.allowanceMm, own.spreadMm)));
        if (measured != null) {
            text.append(String.format(
                    Locale.ROOT,
                    ", measured girth %+.2f mm with spread %.2f mm",
                    measured.allowanceMm,
                    measured.spreadMm));
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RingFit that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(
                knuckleFactor,
                allowanceMm,
                bandWidthMm,
                wideBandAllowance,
                Optional.ofNullable(spreadMm),
                fingers,
                Optional.ofNullable(measured));
    }

    private FingerFit of(Finger finger) {
        return fingers.getOrDefault(
                finger,
                new FingerFit(allowanceMm, spreadMm == null ? Girth.of(finger).spreadMm() : spreadMm));
    }

    private RingFit changed(double allowanceMm, @Nullable Double spreadMm, UnaryOperator<FingerFit> change) {
        Map<Finger, FingerFit> changed = new TreeMap<>(fingers);
        changed.replaceAll((finger, own) -> change.apply(own));
        return new RingFit(
                knuckleFactor,
                allowanceMm,
                bandWidthMm,
                wideBandAllowance,
                spreadMm,
                changed,
                measured == null ? null : change.apply(measured));
    }

    private static double checkedAllowance(double millimetres) {
        return Require.between("allowanceMm", millimetres, -MAX_ALLOWANCE_MM, MAX_ALLOWANCE_MM);
    }

    private static double checkedSpread(double millimetres) {
        return Require.between("spreadMm", millimetres, 0, MAX_SPREAD_MM);
    }
}
