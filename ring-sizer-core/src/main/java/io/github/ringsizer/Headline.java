package io.github.ringsizer;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.Judgement;
import io.github.ringsizer.internal.verdict.RingVerdict;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeSystem;
import java.util.Locale;

/** A result in one line of ASCII, for under a picture. */
final class Headline {

    private Headline() {}

    /** For a failure, the hint beneath says why, in words that a shopper knows. */
    static String of(Judgement verdict) {
        return verdict.sized().map(sized -> of(verdict.finger(), sized)).orElse("Not measured");
    }

    static String of(RingVerdict verdict) {
        return verdict.ring()
                .made()
                .map(sized -> line("ring", sized.diameter(), sized.ring(), sized.confidence()))
                .orElse("Not measured");
    }

    static String of(Finger finger, SizedFinger sized) {
        return line(finger.name().toLowerCase(Locale.ROOT), sized.zone(), sized.ring(), sized.confidence());
    }

    private static String line(String subject, Width width, RingSize ring, double confidence) {
        ConfidenceLevel level = ConfidenceLevel.of(confidence);
        if (level == ConfidenceLevel.LOW) {
            // Shoppers see this picture, and would order a size that is written in it.
            return String.format(
                    Locale.ROOT, "%s: too unsure for a size, confidence %.2f %s", subject, confidence, level);
        }
        return String.format(
                Locale.ROOT,
                "%s: %.1f +/- %.1f mm, US %s, confidence %.2f %s",
                subject,
                width.mm(),
                width.error().halfWidth(),
                ring.in(SizeSystem.US),
                confidence,
                level);
    }
}
