package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.confidence.Evidence;
import io.github.ringsizer.edge.EdgePair;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.photo.Photo;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The four replaceable stages, called so that nothing they get wrong travels further than the call. */
record Plugins(
        CardDetector cardDetector,
        HandLandmarker handLandmarker,
        EdgeRefiner edgeRefiner,
        ConfidenceModel confidenceModel) {
    List<Card> cards(Photo photo) {
        return guarded(CardDetector.class, cardDetector, () -> {
            List<Card> cards = copy(cardDetector.detect(photo));
            cards.forEach(card -> requireNear(photo, card.corners()));
            return cards;
        });
    }

    List<Hand> hands(Photo photo) {
        return guarded(HandLandmarker.class, handLandmarker, () -> {
            List<Hand> hands = copy(handLandmarker.detect(photo));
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

    List<EdgePair> edges(EdgeRegion region) {
        return guarded(EdgeRefiner.class, edgeRefiner, () -> {
            List<EdgePair> pairs = copy(edgeRefiner.refine(region));
            Set<Integer> open =
                    region.rows().stream().map(EdgeRegion.Row::row).collect(Collectors.toCollection(HashSet::new));
            for (EdgePair pair : pairs) {
                if (!open.remove(pair.row())
                        || pair.right().column() > region.patch().window().columns()) {
                    throw new IllegalStateException(pair + " is repeated, or lies outside the region's rows");
                }
            }
            return pairs;
        });
    }

    double confidence(Evidence evidence) {
        return guarded(
                ConfidenceModel.class,
                confidenceModel,
                () -> Require.between("confidence", confidenceModel.confidence(evidence), 0, 1));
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
