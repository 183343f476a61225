package io.github.ringsizer.size;

import io.github.ringsizer.internal.math.Require;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a finger's widths become a ring's inner diameter: the larger of the zone's width and a share of the knuckle's, plus
 * allowances. <b>The factors are assumptions, not fitted to people.</b> Immutable; a setting out of range throws
 * {@link IllegalArgumentException}.
 */
public final class RingFit {
    private static final RingFit DEFAULTS = new RingFit(0.95, 0, 0, 0.1, 0);

    /** Bands up to this wide, in millimetres, need no allowance. */
    private static final double NARROW_BAND_MM = 4;

    private final double knuckleFactor;
    private final double allowanceMm;
    private final double bandWidthMm;
    private final double wideBandAllowance;
    private final double spreadMm;

    private RingFit(
            double knuckleFactor, double allowanceMm, double bandWidthMm, double wideBandAllowance, double spreadMm) {
        this.spreadMm = Require.between("spreadMm", spreadMm, 0, 2);
        this.knuckleFactor = Require.between("knuckleFactor", knuckleFactor, 0, 1.2);
        this.allowanceMm = Require.between("allowanceMm", allowanceMm, -2, 2);
        this.bandWidthMm = Require.between("bandWidthMm", bandWidthMm, 0, 25);
        this.wideBandAllowance = Require.between("wideBandAllowance", wideBandAllowance, 0, 0.5);
    }

    /** {@return the fit with 0.95 of the knuckle, no allowance and a narrow band} */
    public static RingFit defaults() {
        return DEFAULTS;
    }

    /**
     * {@return this fit with another share of the knuckle's width, up to 1.2; 0.95 suits one 0.9 as deep as wide}
     *
     * @param factor the share that must pass the ring
     */
    public RingFit withKnuckleFactor(double factor) {
        return new RingFit(factor, allowanceMm, bandWidthMm, wideBandAllowance, spreadMm);
    }

    /**
     * {@return this fit with up to 2 mm added to the diameter or taken off: say -0.2 for snug, 0.2 for loose}
     *
     * @param millimetres the new value
     */
    public RingFit withAllowanceMm(double millimetres) {
        return new RingFit(knuckleFactor, millimetres, bandWidthMm, wideBandAllowance, spreadMm);
    }

    /**
     * {@return this fit for a band this wide, up to 25 mm; beyond 4 mm it earns the wide-band allowance}
     *
     * @param millimetres the new value
     */
    public RingFit withBandWidthMm(double millimetres) {
        return new RingFit(knuckleFactor, allowanceMm, millimetres, wideBandAllowance, spreadMm);
    }

    /**
     * {@return this fit with the diameter added for each millimetre of band beyond 4, up to 0.5; the default is 0.1}
     *
     * @param millimetresPerMillimetre the allowance
     */
    public RingFit withWideBandAllowance(double millimetresPerMillimetre) {
        return new RingFit(knuckleFactor, allowanceMm, bandWidthMm, millimetresPerMillimetre, spreadMm);
    }

    /**
     * {@return this fit with a spread that widens ranges and a chart's chances, so that they speak of rings that fit}
     *
     * @param millimetres the standard deviation, up to 2, of the ring that shoppers keep for one true width; the default is 0
     */
    public RingFit withSpreadMm(double millimetres) {
        return new RingFit(knuckleFactor, allowanceMm, bandWidthMm, wideBandAllowance, millimetres);
    }

    /**
     * {@return the inner diameter for a finger whose knuckle is unknown, in millimetres}
     *
     * @param zoneWidthMm the width where the ring sits
     */
    public double innerDiameterMm(double zoneWidthMm) {
        return Require.positive("zoneWidthMm", zoneWidthMm)
                + allowanceMm
                + wideBandAllowance * Math.max(0, bandWidthMm - NARROW_BAND_MM);
    }

    /**
     * {@return the inner diameter that sits on the zone and passes the middle knuckle, in millimetres}
     *
     * @param zoneWidthMm the width where the ring sits
     * @param knuckleWidthMm the width at the middle knuckle
     */
    public double innerDiameterMm(double zoneWidthMm, double knuckleWidthMm) {
        return innerDiameterMm(Math.max(
                Require.positive("zoneWidthMm", zoneWidthMm),
                knuckleFactor * Require.positive("knuckleWidthMm", knuckleWidthMm)));
    }

    /** {@return the share of the knuckle's width that must pass} */
    public double knuckleFactor() {
        return knuckleFactor;
    }

    /** {@return what is added for a snug or loose fit, in millimetres} */
    public double allowanceMm() {
        return allowanceMm;
    }

    /** {@return the band's width in millimetres; 0 if it was not set} */
    public double bandWidthMm() {
        return bandWidthMm;
    }

    /** {@return the diameter added for each millimetre of band beyond 4} */
    public double wideBandAllowance() {
        return wideBandAllowance;
    }

    /** {@return the spread of fit as a standard deviation, in millimetres; 0 if ranges cover only the measurement} */
    public double spreadMm() {
        return spreadMm;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "knuckle factor %s, allowance %s mm, band %s mm at %s a mm%s",
                knuckleFactor,
                allowanceMm,
                bandWidthMm,
                wideBandAllowance,
                spreadMm == 0 ? "" : ", spread " + spreadMm + " mm");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RingFit that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Double> values() {
        return List.of(knuckleFactor, allowanceMm, bandWidthMm, wideBandAllowance, spreadMm);
    }
}
