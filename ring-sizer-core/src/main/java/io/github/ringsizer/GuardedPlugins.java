package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.edge.EdgePair;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.photo.Photo;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Wraps the replaceable stages, so that nothing they get wrong travels further than the call. */
final class GuardedPlugins {
    private GuardedPlugins() {}

    static CardDetector cardDetector(CardDetector detector) {
        return photo -> guarded(CardDetector.class, detector, () -> {
            List<Card> cards = copy(detector.detect(photo));
            cards.forEach(card -> requireNear(photo, card.corners()));
            return cards;
        });
    }

    static HandLandmarker handLandmarker(HandLandmarker landmarker) {
        return photo -> guarded(HandLandmarker.class, landmarker, () -> {
            List<Hand> hands = copy(landmarker.detect(photo));
            for (Hand hand : hands) {
                requireNear(photo, hand.landmarks());
                if (new Skeleton(hand).palmLength() < 1) {
                    throw new IllegalStateException(
                            "the palm spans less than a pixel; landmarks are in pixels, not 0 to 1");
                }
            }
            return hands;
        });
    }

    static FingerSegmenter fingerSegmenter(FingerSegmenter segmenter) {
        return (photo, hand, finger) -> guarded(
                FingerSegmenter.class,
                segmenter,
                () -> Objects.requireNonNull(segmenter.segment(photo, hand, finger), "it returned null"));
    }

    static EdgeRefiner edgeRefiner(EdgeRefiner refiner) {
        return new EdgeRefiner() {
            @Override
            public List<EdgePair> refine(EdgeRegion region) {
                return guarded(EdgeRefiner.class, refiner, () -> requireWithin(region, copy(refiner.refine(region))));
            }

            @Override
            public OptionalDouble edgeError(EdgeRegion region) {
                return guarded(
                        EdgeRefiner.class,
                        refiner,
                        () -> refiner.edgeError(region).stream()
                                .map(error -> Require.notNegative("edgeError", error))
                                .findAny());
            }
        };
    }

    static ConfidenceModel confidenceModel(ConfidenceModel model) {
        return evidence -> guarded(
                ConfidenceModel.class, model, () -> Require.between("confidence", model.confidence(evidence), 0, 1));
    }

    private static <T> T guarded(Class<?> role, Object plugin, Supplier<T> call) {
        try {
            return call.get();
        } catch (Exception | LinkageError e) {
            throw new PluginException(role, plugin, e);
        }
    }

    private static <T> List<T> copy(@Nullable List<T> returned) {
        if (returned == null || returned.stream().anyMatch(Objects::isNull)) {
            throw new IllegalStateException("it returned null, or a list that holds null");
        }
        return List.copyOf(returned);
    }

    private static List<EdgePair> requireWithin(EdgeRegion region, List<EdgePair> pairs) {
        Set<Integer> open =
                region.rows().stream().map(EdgeRegion.Row::row).collect(Collectors.toCollection(HashSet::new));
        for (EdgePair pair : pairs) {
            if (!open.remove(pair.row())
                    || pair.right().column() > region.patch().window().columns()) {
                throw new IllegalStateException(pair + " is repeated, or lies outside the region's rows");
            }
        }
        return pairs;
    }

    /** A point may lie outside the frame, but not by several times its size. */
    private static void requireNear(Photo photo, List<Point> points) {
        double reach = 4.0 * Math.max(photo.width(), photo.height());
        for (Point point : points) {
            if (point.isFinite() && point.length() > reach) {
                throw new IllegalStateException(point + " lies far outside the photo");
            }
        }
    }
}
