package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.hand.Network.Tone;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** MediaPipe's two stages: find palms in the whole photo, then landmarks in a crop around each. */
public final class HandSearch implements AutoCloseable {
    /** A square to search for palms: its side as a multiple of the photo's long side, and which way is up. */
    private record Square(double side, Point up, Tone tone) {
        Square(double side, Point up) {
            this(side, up, Tone.AS_IT_IS);
        }
    }

    /** Tried until one shows a hand: as it is, padded for a hand that fills the frame, turned, and at last retouched. */
    private static final List<Square> SQUARES = List.of(
            new Square(1, new Point(0, -1)),
            new Square(1.6, new Point(0, -1)),
            new Square(1.25, new Point(0, 1)),
            new Square(2.2, new Point(1, 0)),
            new Square(0.7, new Point(-1, 0)),
            new Square(1.1, new Point(0, -1), Tone.EVENED),
            new Square(1.1, new Point(0, -1), Tone.TINTED));

    /** A live camera soon brings another frame, so it gets one try. This much padding misses the fewest hands. */
    private static final Square AT_A_GLANCE = new Square(1.3, new Point(0, -1));

    /** The landmark network's presence score is near 1 for hands and seldom over this for anything else. */
    private static final double MIN_PRESENCE = 0.7;

    /** From this presence score, a fully visible hand needs no second pass. */
    private static final double SURE_PRESENCE = 0.95;

    /** A hand that shows only when tinted may wear a glove of any colour, so its confidence falls short of a sure one's. */
    private static final double TINTED_CONFIDENCE = 0.65;

    /** Bounds the time that a photo of a crowd can take. */
    private static final int MAX_PALMS = 4;

    /** Two results whose middle knuckles lie closer than this, in palm lengths, are one hand. */
    private static final double SAME_HAND_DISTANCE = 0.5;

    private static final int MIDDLE_KNUCKLE = 9;

    private final List<Network> networks = new ArrayList<>();
    private final Network palms = open("palm_detector");
    private final Network landmarks = open("hand_landmarks");

    /** Twice as fast, and exact enough to follow a hand from frame to frame. */
    private final Network tracker = open("hand_landmarks_lite");

    public List<Landmarks> detect(Photo photo) {
        return SQUARES.stream()
                .map(square -> handsIn(photo, square))
                .filter(hands -> !hands.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** For a live frame. The palm network runs only if the hand is no longer at {@code last}, its landmarks in the frame before. */
    public List<Landmarks> glance(Photo photo, List<Point> last) {
        return Optional.of(last)
                .filter(points -> !points.isEmpty())
                .flatMap(points -> HandCrop.ifWithin(photo, new Landmarks(points, 1)))
                .flatMap(crop -> handIn(tracker, photo, crop, Tone.AS_IT_IS))
                .filter(hand -> hand.confidence() >= SURE_PRESENCE)
                .map(List::of)
                .orElseGet(() -> handsIn(photo, AT_A_GLANCE));
    }

    @Override
    public void close() {
        networks.forEach(Network::close);
    }

    private Network open(String name) {
        try {
            networks.add(new Network(name));
            return networks.get(networks.size() - 1);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private List<Landmarks> handsIn(Photo photo, Square square) {
        int side = PalmDecoder.INPUT_SIDE;
        double step = square.side() * Math.max(photo.width(), photo.height()) / side;
        Point centre = new Point((photo.width() - 1) / 2.0, (photo.height() - 1) / 2.0);
        Window window = Window.around(centre, square.up(), step, side, side);
        List<float[]> outputs = palms.run(photo, window, square.tone);
        List<Landmarks> hands = new ArrayList<>();
        PalmDecoder.decode(outputs.get(0), outputs.get(1), window).stream()
                .limit(MAX_PALMS)
                .flatMap(palm -> handAt(photo, HandCrop.around(palm), square.tone).stream())
                .forEachOrdered(hand -> {
                    if (hands.stream().noneMatch(other -> isSame(hand, other))) {
                        hands.add(hand);
                    }
                });
        return hands;
    }

    /** Unless the hand is plain to see, a second pass, cropped by the first one's landmarks, confirms it, and the two are averaged. */
    private Optional<Landmarks> handAt(Photo photo, Window crop, Tone tone) {
        return handIn(landmarks, photo, crop, tone)
                .flatMap(first -> isPlain(first, photo, crop)
                        ? Optional.of(first)
                        : handIn(landmarks, photo, HandCrop.around(first), tone).map(second -> mean(first, second)));
    }

    private static boolean isPlain(Landmarks hand, Photo photo, Window crop) {
        return hand.confidence() >= SURE_PRESENCE
                && hand.points().stream().allMatch(point -> photo.contains(point) && HandCrop.shows(crop, point));
    }

    private static Landmarks mean(Landmarks a, Landmarks b) {
        List<Point> landmarks = IntStream.range(0, a.points().size())
                .mapToObj(i -> a.points().get(i).toward(b.points().get(i), 0.5))
                .toList();
        return new Landmarks(landmarks, Stats.mean(a.confidence(), b.confidence()));
    }

    private static Optional<Landmarks> handIn(Network network, Photo photo, Window crop, Tone tone) {
        List<float[]> outputs = network.run(photo, crop, tone);
        double presence = outputs.get(1)[0];
        return presence >= MIN_PRESENCE
                ? Optional.of(new Landmarks(
                        HandCrop.landmarks(outputs.get(0), crop),
                        tone == Tone.TINTED ? TINTED_CONFIDENCE : Math.min(1, presence)))
                : Optional.empty();
    }

    private static boolean isSame(Landmarks a, Landmarks b) {
        Point knuckle = a.points().get(MIDDLE_KNUCKLE);
        return knuckle.distanceTo(b.points().get(MIDDLE_KNUCKLE))
                < SAME_HAND_DISTANCE * knuckle.distanceTo(a.points().get(0));
    }
}
