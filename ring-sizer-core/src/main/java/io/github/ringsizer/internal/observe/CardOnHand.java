package io.github.ringsizer.internal.observe;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.observation.Skeleton;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a card that lies on the hand, or is held in it, from one on the table. It is nearer the camera than the table
 * by a finger's thickness or more, so the finger would read sizes too narrow. One tip may rest on a card's rim.
 */
final class CardOnHand {
    /** Landmarks miss a bone by a few millimetres, so one counts as over the card only this far inside it. */
    private static final double INSIDE_MM = 3;

    /** A tip on a side reaches no further in than the first figure, and one on a corner no further from it than the second. */
    private static final double RIM_MM = 11;

    private static final double CORNER_MM = 24;

    /** The forearm is followed for this many palm lengths. */
    private static final double FOREARM_PALMS = 0.7;

    /** Closer together than a card is wide, even on the palm's long bones. */
    private static final int POINTS_PER_BONE = 6;

    /** The first landmark of the thumb and of each finger; three more follow it. */
    private static final List<Integer> ROOTS = List.of(1, 5, 9, 13, 17);

    private final Quad card;
    private final double pixelsPerMm;

    private CardOnHand(Quad card) {
        this.card = card;
        pixelsPerMm = card.meanPixelsPerMm();
    }

    static boolean overlaps(Quad card, Skeleton hand) {
        return new CardOnHand(card).meets(hand.hand().landmarks());
    }

    private boolean meets(List<Point> marks) {
        Point wrist = marks.get(0);
        Stream<Point> bones = Stream.concat(
                along(wrist, wrist.toward(marks.get(9), -FOREARM_PALMS)),
                ROOTS.stream()
                        .flatMap(root -> along(wrist, marks.get(root), marks.get(root + 1), marks.get(root + 2))));
        List<Point> tips = ROOTS.stream()
                .map(root -> marks.get(root + 3))
                .filter(this::isOver)
                .toList();
        return bones.anyMatch(this::isOver) || tips.size() > 1 || tips.stream().anyMatch(this::grips);
    }

    /** False for an unknown landmark. */
    private boolean isOver(Point point) {
        return card.clearance(point) > INSIDE_MM * pixelsPerMm;
    }

    private boolean grips(Point tip) {
        return card.clearance(tip) > RIM_MM * pixelsPerMm
                && card.corners().stream().allMatch(corner -> corner.distanceTo(tip) > CORNER_MM * pixelsPerMm);
    }

    private static Stream<Point> along(Point... joints) {
        return IntStream.range(0, (joints.length - 1) * POINTS_PER_BONE)
                .mapToObj(i -> joints[i / POINTS_PER_BONE].toward(
                        joints[i / POINTS_PER_BONE + 1], (i % POINTS_PER_BONE + 1.0) / POINTS_PER_BONE));
    }
}
