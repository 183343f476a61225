package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The card network's second look at a quadrilateral, centred and straightened so that a sample is about a millimetre. */
public final class CloseUp {
    /** The window, and the samples that the card spans in it, as the network was trained. */
    static final int COLUMNS = 112;

    static final int ROWS = 80;
    private static final double CARD_COLUMNS = 72;
    private static final double CARD_ROWS = 46;

    /** Each side is looked for at these shares of its length, this far each way and in these steps. */
    private static final double[] PROBES = {0.15, 0.27, 0.38, 0.5, 0.62, 0.73, 0.85};

    private static final double REACH_MM = 16;
    private static final double STEP_MM = 0.5;

    /** An outline that a look moves by less than this share of its length needs no further one. */
    private static final double SETTLED = 0.03;

    private static final int MAX_LOOKS = 3;

    /** Below this mean chance of a card, a first look is not worth a second. */
    private static final double MIN_CHANCE = 0.3;

    /** A dark or vignetted card can look somewhat like leather, so an outline itself counts as a wallet only from this chance. */
    private static final double SURE_SUPPORT = 0.95;

    /** Within the narrowest holder's rim. */
    private static final double RIM_MM = 1.5;

    /** The share of an outer outline's length that an inner one typically has. */
    public static final double INNER_SHARE = 0.85;

    private final Quad quad;
    private final CardMaps maps;

    /**
     * An outline by the network alone, good to about a millimetre.
     *
     * @param chance the mean chance that what lies inside is a card
     */
    public record Proposal(Quad quad, double chance) {}

    public CloseUp(Photo photo, Quad around) {
        quad = around.length() >= around.turned().length() ? around : around.turned();
        Point columnStep = quad.corner(1)
                .minus(quad.corner(0))
                .plus(quad.corner(2).minus(quad.corner(3)))
                .times(0.5 / CARD_COLUMNS);
        Point rowStep = quad.corner(3)
                .minus(quad.corner(0))
                .plus(quad.corner(2).minus(quad.corner(1)))
                .times(0.5 / CARD_ROWS);
        Point origin = Line.centroid(quad.corners())
                .minus(columnStep.times((COLUMNS - 1) / 2.0))
                .minus(rowStep.times((ROWS - 1) / 2.0));
        maps = new CardMaps(photo, new Window(origin, columnStep, rowStep, COLUMNS, ROWS));
    }

    /** Looks again until the outline settles. Empty if there is no card. */
    public static Optional<Proposal> settle(Photo photo, Quad rough) {
        Quad outline = rough;
        for (int look = 1; outline.isWiderThan(Quad.NARROWEST_PX); look++) {
            CloseUp view = new CloseUp(photo, outline);
            double chance = mean(view.quad, view.maps::cardAt);
            outline = Quad.between(
                    rough.shape(),
                    view.side(0, chance),
                    view.side(1, chance),
                    view.side(2, chance),
                    view.side(3, chance));
            if (chance < MIN_CHANCE || !outline.isWiderThan(Quad.NARROWEST_PX)) {
                break;
            }
            if (look == MAX_LOOKS || outline.distanceTo(view.quad) < SETTLED * outline.length()) {

                return Optional.of(new Proposal(outline, mean(outline, view.maps::cardAt)));
            }
        }
        return Optional.empty();
    }

    /** Whether the network is sure that the quadrilateral shows a wallet or a holder, with a card on it. */
    public boolean showsSupport() {
        return mean(quad, maps::supportAt) > SURE_SUPPORT;
    }

    /** Whether a wallet or a holder shows around the quadrilateral, or is what was outlined. */
    public static boolean isOnSomething(Photo photo, Quad card) {
        CloseUp view = new CloseUp(photo, card);
        double around = IntStream.range(0, 4)
                .mapToDouble(side -> view.maps.supportAt(view.quad.at(side, view.quad.sideMm(side) / 2, -RIM_MM)))
                .average()
                .orElseThrow();
        return around > 0.5 || (view.showsSupport() && new CloseUp(photo, card.scaled(INNER_SHARE)).showsSupport());
    }

    private static double mean(Quad outline, ToDoubleFunction<Point> chance) {
        return Arrays.stream(PROBES)
                .flatMap(along -> Arrays.stream(PROBES)
                        .map(across -> chance.applyAsDouble(
                                outline.at(0, along * outline.sideMm(0), across * outline.sideMm(1)))))
                .average()
                .orElseThrow();
    }

    /** The line on which the chance falls to half of that inside. */
    private Line side(int side, double inside) {
        List<Point> crossings = new ArrayList<>();
        for (double share : PROBES) {
            DoubleFunction<Point> probe = inward -> quad.at(side, share * quad.sideMm(side), inward);
            DoubleUnaryOperator excess = inward -> maps.cardAt(probe.apply(inward)) - inside / 2;
            double inward = -REACH_MM;
            while (inward < REACH_MM && excess.applyAsDouble(inward + STEP_MM) < 0) {
                inward += STEP_MM;
            }
            double before = excess.applyAsDouble(inward);
            crossings.add(
                    probe.apply(inward + STEP_MM * Stats.ramp(0, before, excess.applyAsDouble(inward + STEP_MM))));
        }
        return Line.fit(crossings).facing(quad.side(side).direction());
    }
}
