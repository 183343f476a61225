package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.overlay.Exhibit;
import io.github.ringsizer.internal.width.RefinedEdges;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoSource;
import java.util.List;

/** Runs the stages for a photo and a finger. It keeps no state between calls. */
final class Pipeline {
    /** Confidences closer than this are a tie, which goes to the finger nearer the thumb. */
    private static final double CLEARLY_BETTER = 0.02;

    private final Options options;
    private final Plugins plugins;

    Pipeline(Options options, Plugins plugins) {
        this.options = options;
        this.plugins = plugins;
    }

    Survey survey(PhotoSource source) {
        return new Surveyor(options, plugins).survey(source);
    }

    Findings measure(Survey survey, Finger finger) {
        Findings findings = new Findings(survey, finger);
        Setting setting = survey.setting().orElse(null);
        if (setting == null) {
            return findings;
        }
        if (finger == Finger.AUTO) {
            return bestSeen(survey, setting.skeleton());
        }
        try {
            new FingerRun(options, plugins, setting, findings).run();
        } catch (Refusal refusal) {
            findings.refusal = refusal;
        }
        return findings;
    }

    /** What the pictures show. Whatever the options skipped but the pictures need is done now. */
    Exhibit exhibit(Findings findings, boolean blankCard) {
        Survey survey = findings.survey;
        Photo photo = survey.photo;
        List<Card> blanked = !blankCard || photo == null
                ? List.of()
                : options.pixelsPerCm().isPresent() ? plugins.cards(photo) : survey.cards;
        RefinedEdges refined = findings.refined;
        if (refined == null && findings.zone != null) {
            refined = new FingerRun(options, plugins, survey.setting().orElseThrow(), findings)
                    .refine(findings.zone.band());
        }
        return new Exhibit(
                photo,
                survey.card,
                blanked,
                survey.skeleton,
                findings.mask,
                findings.zone,
                findings.silhouette,
                refined);
    }

    private Findings bestSeen(Survey survey, Skeleton skeleton) {
        return Skeleton.FINGERS.stream()
                .filter(finger -> !skeleton.isCurled(finger))
                .map(finger -> measure(survey, finger))
                .reduce((best, next) -> next.rank() > best.rank() + CLEARLY_BETTER ? next : best)
                .orElseGet(() -> measure(survey, Finger.INDEX));
    }
}
