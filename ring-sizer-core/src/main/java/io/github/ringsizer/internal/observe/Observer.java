package io.github.ringsizer.internal.observe;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.Condition;
import io.github.ringsizer.internal.observation.FingerSighting;
import io.github.ringsizer.internal.observation.Observation;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.card.fit.Glare;
import io.github.ringsizer.internal.observe.card.propose.CloseUp;
import io.github.ringsizer.internal.observe.finger.trace.EdgeNetwork;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import io.github.ringsizer.internal.observe.quality.Blur;
import io.github.ringsizer.internal.observe.quality.Light;
import io.github.ringsizer.internal.observe.ring.RingSearch;
import io.github.ringsizer.internal.observe.width.RefinedEdges;
import io.github.ringsizer.internal.observe.width.WidthGauge;
import io.github.ringsizer.internal.timing.Stopwatch;
import io.github.ringsizer.internal.timing.Stopwatch.Stage;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoException;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The first step: decodes a photo, finds the card and the hand beside it, and then each finger's edges.
 *
 * @param knownPixelsPerMm the caller's scale, which stands in for a card
 */
public record Observer(
        PhotoLimits limits,
        CardDetector cardDetector,
        CardShape cardShape,
        HandLandmarker landmarker,
        EdgeNetwork network,
        FingerSegmenter segmenter,
        AxisMethod axisMethod,
        WidthGauge gauge,
        OptionalDouble knownPixelsPerMm,
        Effort effort) {

    /** The same for a live frame, with these two stages. */
    public Observer glancing(CardDetector cards, HandLandmarker hands) {
        return new Observer(
                limits,
                cards,
                cardShape,
                hands,
                network,
                segmenter,
                axisMethod,
                gauge,
                knownPixelsPerMm,
                Effort.GLANCE);
    }

    /** {@link Finger#AUTO} stands for every finger that is stretched out. */
    public Study observe(PhotoSource source, List<Finger> fingers, Stopwatch stopwatch) {

        try {
            stopwatch.start(Stage.DECODE);
            return observe(source.read(limits), fingers, stopwatch);
        } catch (PhotoException e) {
            return unread(e);
        } finally {
            stopwatch.stop();
        }
    }

    /** Looks for a loose ring in place of a hand. */
    public RingStudy observeRing(PhotoSource source) {
        try {
            return observeRing(source.read(limits));
        } catch (PhotoException e) {
            Study nothing = unread(e);
            return new RingStudy(nothing, nothing.observation().fingers().then(none -> List.of()));
        }
    }

    private RingStudy observeRing(Photo photo) {
        List<Card> cards = cardDetector.detect(photo);
        Optional<Pairing> pairing = Pairing.among(cards, cardShape, List.of());
        CameraTags tags = CameraTags.of(photo);
        Observation scene = new Observation(
                tags,
                pairing.map(pair -> sighting(photo, pair)),
                Optional.empty(),
                Light.overall(photo),
                new Outcome.Made<>(Map.of()));
        return new RingStudy(
                new Study(scene, Optional.of(photo), cards, Map.of()),
                pairing.<Outcome<List<RingSighting>>>map(
                                pair -> new Outcome.Made<>(RingSearch.in(photo, pair.roughCamera(tags))))
                        .orElse(Outcome.refused(FailReason.CARD_NOT_DETECTED)));
    }

    private static Study unread(PhotoException e) {
        Observation nothing = new Observation(
                CameraTags.NONE,
                Optional.empty(),
                Optional.empty(),
                Set.of(),
                new Outcome.Refused<>(e.reason(), Optional.ofNullable(e.getMessage())));
        return new Study(nothing, Optional.empty(), List.of(), Map.of());
    }

    private Study observe(Photo photo, List<Finger> fingers, Stopwatch stopwatch) {
        if (knownPixelsPerMm.isEmpty()) {
            stopwatch.start(Stage.CARD);
        }
        List<Card> cards = knownPixelsPerMm.isEmpty() ? cardDetector.detect(photo) : List.of();
        List<Skeleton> hands = List.of();
        // Without a card, a preview gives the same advice whatever else is there.
        if (effort == Effort.FULL || !cards.isEmpty() || knownPixelsPerMm.isPresent()) {
            stopwatch.start(Stage.HAND);
            hands = landmarker.detect(photo).stream().map(Skeleton::new).toList();
        }
        stopwatch.start(Stage.SCALE);
        Optional<Pairing> pairing = Pairing.among(cards, cardShape, hands);
        Optional<Skeleton> hand =
                pairing.map(Pairing::hand).orElse(hands.stream().findFirst());
        Optional<CardSighting> card = pairing.map(pair -> sighting(photo, pair));
        stopwatch.stop();
        BiFunction<FailReason, Set<Condition>, Study> refused = (reason, conditions) -> new Study(
                new Observation(CameraTags.of(photo), card, hand, conditions, Outcome.refused(reason)),
                Optional.of(photo),
                cards,
                Map.of());
        boolean hasScale = card.isPresent() || knownPixelsPerMm.isPresent();
        if (!hasScale || hand.isEmpty()) {
            return refused.apply(
                    hasScale ? FailReason.HAND_NOT_DETECTED : FailReason.CARD_NOT_DETECTED, likelyCauses(photo, hand));
        }
        if (pairing.isPresent() && CardOnHand.overlaps(pairing.get().quad(), hand.get())) {
            return refused.apply(FailReason.CARD_ON_HAND, Set.of());
        }
        FingerObserver observer = new FingerObserver(
                axisMethod,
                gauge,
                new Traces(photo, hand.get(), network, segmenter, effort),
                card.map(seen -> Light.atCard(photo, seen.card())),
                point -> pairing.map(pair -> pair.pixelsPerMmAt(point)).orElseGet(knownPixelsPerMm::orElseThrow),
                effort);
        Map<Finger, FingerSighting> sightings = new EnumMap<>(Finger.class);
        Map<Finger, Tracing> tracings = new EnumMap<>(Finger.class);
        for (Finger finger : fingers.contains(Finger.AUTO) ? stretchedOut(hand.get()) : fingers) {
            FingerObserver.Found found = observer.observe(finger, stopwatch.of(finger));
            sightings.put(finger, found.sighting());
            tracings.put(finger, found.tracing());
        }
        Observation observation = new Observation(
                CameraTags.of(photo), card, hand, Set.of(), new Outcome.Made<>(Collections.unmodifiableMap(sightings)));
        return new Study(observation, Optional.of(photo), cards, Map.copyOf(tracings));
    }

    /** The cards to blank in pictures. Where the scale is known, none was looked for yet. */
    public List<Card> cardsIn(Study study) {
        return knownPixelsPerMm.isPresent()
                ? study.photo().map(cardDetector::detect).orElse(List.of())
                : study.cards();
    }

    /** A finger's tracing for pictures, which show the refined edges even where the method had no use for them. */
    public Tracing tracingOf(Study study, Finger finger) {
        Tracing traced = study.tracings().getOrDefault(finger, Tracing.NOTHING);
        Optional<RefinedEdges> refined = traced.refined()
                .or(() -> traced.zone()
                        .map(zone -> gauge.refine(
                                study.photo().orElseThrow(),
                                zone.band(),
                                traced.trace().orElse(null))));
        return new Tracing(traced.trace(), traced.zone(), refined, traced.silhouette());
    }

    private static CardSighting sighting(Photo photo, Pairing pair) {
        double pixelsPerMm = pair.pixelsPerMmAt(pair.quad().centre());
        boolean doubted = pair.card().confidence() < CardSighting.MIN_SURE_CONFIDENCE;
        double blurMm = Blur.atCardMm(photo, pair.card(), pixelsPerMm);
        // A blurred outline looks like a holder's rim.
        boolean raised = blurMm < CardSighting.NOTICEABLE_BLUR_MM && CloseUp.isOnSomething(photo, pair.quad());
        return new CardSighting(
                pair.card(),
                pair.rivals(),
                blurMm,
                raised,
                doubted && IntStream.range(0, 4).anyMatch(side -> Glare.hides(photo, pair.quad(), side)));
    }

    private Set<Condition> likelyCauses(Photo photo, Optional<Skeleton> hand) {
        Set<Condition> conditions = Light.overall(photo);
        if (hand.filter(seen -> !seen.isCurled(Finger.MIDDLE)
                        && Blur.isEvident(new Traces(photo, seen, network, segmenter, effort), Finger.MIDDLE))
                .isPresent()) {
            conditions.add(Condition.BLURRED);
        }
        return Set.copyOf(conditions);
    }

    /** Of a fist it is the index, which is then refused as curled. */
    private static List<Finger> stretchedOut(Skeleton hand) {
        List<Finger> fingers = Skeleton.FINGERS.stream()
                .filter(finger -> !hand.isCurled(finger))
                .toList();
        return fingers.isEmpty() ? List.of(Finger.INDEX) : fingers;
    }
}
