package io.github.ringsizer.internal.observe.ring;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.photo.Photo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds loose rings near the card: an overview of the table proposes holes, close-ups check each, and a strip gives its waist. */
public final class RingSearch {
    /** The overview's scale mirrors the training. Its side reaches 12 cm from the card's centre. */
    private static final double OVERVIEW_MM_PER_SAMPLE = 1 / 0.9;

    private static final int OVERVIEW_SIDE = 224;

    /** So do a close-up's side, and the samples along its hole's radius. */
    private static final int CLOSE_UP_SIDE = 96;

    private static final double CLOSE_UP_RADIUS = 22;

    /** Low, since close-ups check every proposal. Their number bounds the time spent on a patterned table. */
    private static final double MIN_CELL_CHANCE = 0.03;

    private static final int MAX_PROPOSALS = 6;

    /** A middling ring's inner radius, and those of a child's ring and of a large thumb's as they may appear. */
    private static final double USUAL_RADIUS_MM = 9;

    private static final double MIN_RADIUS_MM = 5.5;
    private static final double MAX_RADIUS_MM = 14;

    /** A touching ring's hole begins about so many radii from a ring's centre. */
    private static final double HOLE_REACH = 1.35;

    /** A ring's chance is the mean over this share of its radius, clear of the hole's blurred rim. */
    private static final double CORE_SHARE = 0.6;

    private static final double MIN_CHANCE = 0.6;

    /** The waist network places a ring's waist to 1 or 2% of its radius. On a chip or a logo, it finds no band and states 5%. */
    private static final double MAX_WAIST_ERROR = 0.03;

    private final Photo photo;
    private final Camera camera;

    private RingSearch(Photo photo, Camera camera) {
        this.photo = photo;
        this.camera = camera;
    }

    /** Every ring that lies wholly in the photo. The camera need only be roughly right. */
    public static List<RingSighting> in(Photo photo, Camera camera) {
        RingSearch search = new RingSearch(photo, camera);
        List<RingSighting> rings = new ArrayList<>();
        for (Circle proposal : search.proposals()) {
            Predicate<Point> isNew = place ->
                    rings.stream().noneMatch(ring -> search.circle(ring.waist()).contains(place));
            if (isNew.test(proposal.centre())) {
                search.ringAt(proposal)
                        .filter(ring -> isNew.test(camera.onPlane(ring.centre())))
                        .ifPresent(rings::add);
            }
        }
        return rings;
    }

    private List<Circle> proposals() {
        HoleMap table =
                new HoleMap(photo, camera, new Point(0, 0), OVERVIEW_MM_PER_SAMPLE, OVERVIEW_SIDE, MIN_CELL_CHANCE);
        return table.peaks(MAX_RADIUS_MM).stream()
                .limit(MAX_PROPOSALS)
                .flatMap(peak -> table.holeIn(new Circle(peak.place(), USUAL_RADIUS_MM)).stream())
                .map(hole -> new Circle(hole.centre(), USUAL_RADIUS_MM))
                .toList();
    }

    private Optional<RingSighting> ringAt(Circle proposal) {
        Circle centred = holeNear(proposal, closeUp(proposal)).orElse(null);
        if (centred == null) {
            return Optional.empty();
        }
        HoleMap holes = closeUp(centred);
        return holeNear(centred, holes).flatMap(hole -> {
            double chance = holes.chanceIn(new Circle(hole.centre(), CORE_SHARE * hole.radius()));
            return Optional.of(hole)
                    .filter(any -> chance >= MIN_CHANCE)
                    .map(rough -> circle(new WaistStrip(photo, camera, rough).waist()))
                    .filter(RingSearch::isPossible)
                    .map(near -> new RingSighting(new WaistStrip(photo, camera, near).waist(), chance))
                    .filter(ring -> ring.errorMm() <= MAX_WAIST_ERROR * hole.radius())
                    .filter(ring -> ring.pixels().stream().allMatch(photo::contains));
        });
    }

    private HoleMap closeUp(Circle guess) {
        return new HoleMap(
                photo, camera, guess.centre(), guess.radius() / CLOSE_UP_RADIUS, CLOSE_UP_SIDE, MIN_CELL_CHANCE);
    }

    private static Optional<Circle> holeNear(Circle guess, HoleMap holes) {
        return holes.holeIn(new Circle(guess.centre(), HOLE_REACH * guess.radius()))
                .filter(RingSearch::isPossible);
    }

    private static boolean isPossible(Circle hole) {
        return hole.radius() >= MIN_RADIUS_MM && hole.radius() <= MAX_RADIUS_MM;
    }

    private Circle circle(List<RingSighting.Place> waist) {
        return Circle.through(
                waist.stream().map(place -> camera.onPlane(place.pixel())).toList());
    }
}
