package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.math.Line;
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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The stages that all fingers share: the card, the hand beside it, and the scale. */
final class Surveyor {
    /** Wrist to middle knuckle, in millimetres, from a small child's to a very large hand held off the table. */
    private static final double SHORTEST_PALM_MM = 50;

    private static final double LONGEST_PALM_MM = 160;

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

    /** Takes the first card that gives the hand beside it a human size; anything else is a sheet, a label or a panel. */
    private void pairCardWithHand(Survey survey, Photo photo, List<Skeleton> hands) {
        OptionalDouble focalLength =
                options.focalLength35mm().isPresent() ? options.focalLength35mm() : photo.focalLength35mm();
        for (Card card : survey.cards) {
            Scale scale = new CardScale(card, Lens.of(photo, focalLength), options.fingerHeight());
            Point centre = Line.centroid(card.corners());
            Optional<Skeleton> nearest =
                    hands.stream().min(Comparator.comparingDouble(hand -> hand.distanceTo(centre)));
            if (scale.pixelsPerMm() > 0
                    && nearest.map(hand -> hasHumanSize(hand, scale)).orElse(true)) {
                survey.card = card;
                survey.scale = scale;
                survey.skeleton = nearest.orElse(null);
                if (focalLength.isEmpty()) {
                    survey.warnings.add(Warning.FOCAL_LENGTH_ASSUMED);
                }
                return;
            }
        }
    }

    private static boolean hasHumanSize(Skeleton hand, Scale scale) {
        double palmMm = hand.palmLength()
                / scale.pixelsPerMmAt(hand.joints(Finger.MIDDLE).get(0));
        return palmMm >= SHORTEST_PALM_MM && palmMm <= LONGEST_PALM_MM;
    }
}
