package io.github.ringsizer;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.quality.Blur;
import io.github.ringsizer.internal.quality.Light;
import io.github.ringsizer.internal.scale.CardScale;
import io.github.ringsizer.internal.scale.Lens;
import io.github.ringsizer.internal.scale.Scale;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoException;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.OptionalDouble;

/** The stages that all fingers share: the card, the hand beside it, and the scale. */
final class Surveyor {
    /** Beyond this a round finger is a poor model and its neighbour hides its side. */
    private static final double MOST_TILT_DEGREES = 45;

    private final Options options;
    private final Plugins plugins;

    Surveyor(Options options, Plugins plugins) {
        this.options = options;
        this.plugins = plugins;
    }

    Survey survey(PhotoSource source) {
        Survey survey = new Survey();
        Photo photo;
        try {
            photo = survey.stopwatch.time("decode", () -> source.read(options.limits()));
        } catch (PhotoException e) {
            survey.refusal = new Refusal(e.reason(), e.getMessage());
            return survey;
        }
        survey.photo = photo;
        if (options.pixelsPerCm().isEmpty()) {
            survey.cards = plugins.cards(photo);
            survey.stopwatch.lap("card");
        }
        List<Skeleton> hands = plugins.hands(photo).stream().map(Skeleton::new).toList();
        survey.stopwatch.lap("hand");
        survey.skeleton = hands.isEmpty() ? null : hands.get(0);
        if (options.pixelsPerCm().isPresent()) {
            survey.scale = new Scale.Known(options.pixelsPerCm().getAsDouble() / 10);
        } else {
            pairCardWithHand(survey, photo, hands);
        }
        if (survey.scale == null || survey.skeleton == null) {
            survey.warnings.addAll(Light.overall(photo));
            if (survey.skeleton != null
                    && !survey.skeleton.isCurled(Finger.MIDDLE)
                    && Blur.isEvident(photo, survey.skeleton)) {
                survey.warnings.add(Warning.BLURRY);
            }
            survey.refusal =
                    new Refusal(survey.scale == null ? FailReason.CARD_NOT_DETECTED : FailReason.HAND_NOT_DETECTED);
        } else if (!(survey.scale.tiltDegrees() <= MOST_TILT_DEGREES)) {
            survey.refusal = new Refusal(FailReason.VIEW_TOO_TILTED);
        }
        survey.stopwatch.lap("scale");
        return survey;
    }

    private void pairCardWithHand(Survey survey, Photo photo, List<Skeleton> hands) {
        OptionalDouble focalLength =
                options.focalLength35mm().isPresent() ? options.focalLength35mm() : photo.focalLength35mm();
        CardChoice.among(
                        survey.cards,
                        hands,
                        card -> new CardScale(card, Lens.of(photo, focalLength), options.fingerHeight()))
                .ifPresent(choice -> {
                    survey.card = choice.card();
                    survey.scale = choice.scale();
                    survey.skeleton = choice.hand();
                    survey.cardDisagreement = choice.disagreement();
                    if (focalLength.isEmpty()) {
                        survey.warnings.add(Warning.FOCAL_LENGTH_ASSUMED);
                    }
                });
    }
}
