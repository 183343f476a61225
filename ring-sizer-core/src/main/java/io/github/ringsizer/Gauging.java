package io.github.ringsizer;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.Band;
import io.github.ringsizer.internal.finger.FingerMask;
import io.github.ringsizer.internal.quality.EdgeDoubt;
import io.github.ringsizer.internal.scale.Scale;
import io.github.ringsizer.internal.width.WidthChoice;
import io.github.ringsizer.result.FailReason;
import org.jspecify.annotations.Nullable;

/** One stretch of finger, measured: in pixels, in millimetres, and how well its edges are known. */
record Gauging(WidthChoice width, Scale.Diameter diameter, EdgeDoubt edges) {
    /**
     * Converts a width.
     *
     * @throws Refusal if no finger could be that wide
     */
    static Gauging of(Setting setting, @Nullable FingerMask mask, Band band, WidthChoice width) {
        Scale.Diameter diameter = setting.diameter(width.chosen());
        if (!WidthChoice.isPossibleWidth(diameter.mm())
                || !Double.isFinite(diameter.error().sigma())) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        return new Gauging(
                width,
                diameter,
                EdgeDoubt.of(
                        setting.photo(),
                        mask,
                        band,
                        width,
                        diameter.mm() / width.chosen().widthPx()));
    }

    double mm() {
        return diameter.mm();
    }

    double mmPerPixel() {
        return mm() / width.chosen().widthPx();
    }
}
