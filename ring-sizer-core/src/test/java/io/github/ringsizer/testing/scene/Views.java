package io.github.ringsizer.testing.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Several photos of one scene. The first is within 7 degrees of straight down, and the others lean 10 to 22 degrees to
 * either side of the fingers in turn. Roll, distance and noise change between them. The distance changes by up to 20%,
 * but unless the scene fixes it, the camera still backs off until everything is in the frame.
 *
 * <p>Views are counted from 0. Each setter returns a new set.
 */
public final class Views {
    private interface Change {
        void apply(Settings settings);
    }

    private final Scene scene;
    private final int count;
    private final List<Change> changes;
    /** The highest view that an option names. */
    private final int lastNamed;

    private Views(Scene scene, int count, List<Change> changes, int lastNamed) {
        if (count < 2 || count > 12) {
            throw new IllegalArgumentException("A set has 2 to 12 views, not " + count);
        }
        this.scene = scene;
        this.count = count;
        this.changes = changes;
        this.lastNamed = lastNamed;
    }

    /** Three views. They replace the scene's own tilt. */
    public static Views of(Scene scene) {
        return new Views(scene, 3, List.of(), 0);
    }

    public List<RenderedScene> render() {
        if (lastNamed >= count) {
            throw new IllegalStateException("There is no view " + lastNamed + " among " + count);
        }
        return IntStream.range(0, count).mapToObj(view -> view(view).render()).toList();
    }

    /** From 2 to 12. */
    public Views count(int views) {
        return new Views(scene, views, changes, lastNamed);
    }

    /** One view for each lean, exactly about the fingers' direction and signed as in {@link Scene#lean}. */
    public Views leans(double... degrees) {
        double[] leans = degrees.clone();
        return count(leans.length).with(leans.length - 1, s -> {
            if (s.view < leans.length) {
                s.tilt = Math.abs(leans[s.view]);
                s.hinge = leans[s.view] < 0 ? 180 : 0;
            }
        });
    }

    /** Five views: the usual three, and one from 33 to 42 degrees to each side. */
    public Views swept() {
        return count(5).with(4, s -> {
            if (s.view > 2) {
                s.tilt = s.draws.between("wide tilt " + s.view, 33, 42);
            }
        });
    }

    /** The phone turns by about 90 degrees before the second view, by about 180 before the third, and so on in turn. */
    public Views phoneTurned() {
        return with(0, s -> s.rotation += s.view / 2 * 270 + s.view % 2 * 90);
    }

    /** Another lens for one view, as a 35 mm equivalent. */
    public Views focalLength(int view, int millimetres) {
        return with(view, s -> {
            if (s.view == view) {
                s.focalLength = millimetres;
            }
        });
    }

    /** Before a view, the hand slides to the right and toward its tips, turns clockwise, and stays there. */
    public Views handMoved(int beforeView, double acrossMm, double alongMm, double degrees) {
        return with(beforeView, s -> {
            if (s.view >= beforeView) {
                move(s, new HandMove(acrossMm, alongMm, degrees));
            }
        });
    }

    /** In every view the hand is up to so far off its place each way, and a turn moves its tips by up to as much. */
    public Views trembling(double millimetres) {
        double degrees = Math.toDegrees(millimetres / HandMove.LEVER_MM);
        return with(0, s -> {
            Draws draws = s.draws.part("tremble " + s.view);
            move(
                    s,
                    new HandMove(
                            draws.around("across", 0, millimetres),
                            draws.around("along", 0, millimetres),
                            draws.around("turn", 0, degrees)));
        });
    }

    @Override
    public String toString() {
        return count + " views of " + scene;
    }

    private Scene view(int view) {
        return scene.with(s -> {
            Draws draws = s.draws.part("pose " + view);
            s.view = view;
            if (view == 0) {
                s.tilt = draws.between("tilt", 0, 7);
                s.hinge = draws.between("hinge", 0, 360);
            } else {
                s.tilt = draws.between("tilt", 10, 22);
                s.hinge = 180 * ((view + s.draws.oneOf("first side", 0, 1)) % 2) + draws.around("hinge", 0, 20);
            }
            s.rotation += draws.around("roll", 0, 12);
            s.distanceFactor = draws.around("distance", 1, 0.2);
            changes.forEach(change -> change.apply(s));
        });
    }

    private static void move(Settings settings, HandMove move) {
        settings.handMoves =
                Stream.concat(settings.handMoves.stream(), Stream.of(move)).toList();
    }

    private Views with(int namedView, Change change) {
        if (namedView < 0) {
            throw new IllegalArgumentException("There is no view " + namedView);
        }
        List<Change> more = new ArrayList<>(changes);
        more.add(change);
        return new Views(scene, count, more, Math.max(lastNamed, namedView));
    }
}
