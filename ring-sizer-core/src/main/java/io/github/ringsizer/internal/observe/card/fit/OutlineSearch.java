package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.internal.camera.Perspective;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.observe.card.fit.SideSearch.Candidate;
import io.github.ringsizer.photo.Photo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Picks, from the edges around a proposal, the four that have a card's proportions and meet in its round corners. */
public final class OutlineSearch {
    /** Misfit at which a choice's score halves: sides known to a quarter of a millimetre leave less. */
    private static final double HALVING_MISFIT = 0.05;

    /** Beyond this misfit, no fine fit will make a card of it. */
    private static final double MOST_MISFIT = 0.1;

    /** How well the lines are placed at best, in the photo's finest pixels. */
    private static final double LINE_ERROR_STEPS = 0.3;

    /** The product of four supports of 0.6: no fainter outline could be verified. */
    private static final double LEAST_JOINT_SUPPORT = 0.13;

    /** Lines are alike if the faintest has this share of the clearest one's support. */
    private static final double ALIKE_SHARE = 0.9;

    /** Corners measured in one pass over the choices, which is the costly part. */
    private static final int MOST_CORNERS = 28;

    /** The corners' verdicts must add up to this: two round ones, or three beside a square one. */
    private static final double LEAST_ROUNDNESS = 2;

    /** An outline around another replaces it when it scores this share of it: a card is fainter than its print. */
    private static final double ENCLOSING_SHARE = 0.4;

    /** A card's shade can lie all around it, but not this far out; the margin of a printed panel is wider. */
    public static final double LEAST_MARGIN_MM = 1.8;

    /** A choice that scores this share of the best is a rival worth knowing of. */
    public static final double RIVAL_SHARE = 0.85;

    /** The fine fit sorts out edges nearer than this; beyond the next, a wrong side spoils the proportions plainly. */
    private static final double NARROWEST_BORDER_MM = 1.6;

    private static final double WIDEST_BORDER_MM = 3;

    /** An edge left out casts doubt if it has this share of the side's support, and lessens the misfit by the next. */
    private static final double RIVAL_SUPPORT = 0.7;

    private static final double PLAIN_GAIN = 0.005;

    /** Outlines verified for one proposal: the best, and one more if that had a chance line for a side. */
    private static final int MOST_TRIES = 2;

    private final Photo photo;
    private final Perspective camera;
    private final Map<List<Integer>, Corner> corners = new HashMap<>();
    private final List<List<Candidate>> sides = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();

    /** One candidate for each side, by its index. */
    private record Choice(List<Integer> picks, Quad quad, double score) {}

    private OutlineSearch(Photo photo, Perspective camera) {
        this.camera = camera;
        this.photo = photo;
    }

    /**
     * Four sides that may be a card's.
     *
     * @param supports the share of each side that shows a clear edge
     * @param rivalry the score of the next best choice, as a share of this one's
     * @param leftOutMm how far outside one side an edge lies that gives better proportions; else 0
     */
    public record CardCandidate(Quad quad, List<Double> supports, double rivalry, double leftOutMm) {
        public double meanSupport() {
            return supports.stream().mapToDouble(support -> support).sum() / supports.size();
        }
    }

    /** The first of the likeliest outlines around a proposal that proves to be a card. */
    public static <T> Optional<T> near(
            Photo photo,
            Perspective camera,
            Quad proposal,
            Predicate<Quad> isWanted,
            Function<CardCandidate, Optional<T>> verify) {
        OutlineSearch search = new OutlineSearch(photo, camera);
        for (int side = 0; side < 4; side++) {
            search.sides.add(SideSearch.around(photo, proposal, side));
            if (search.sides.get(side).isEmpty()) {
                return Optional.empty();
            }
        }
        if (search.sides.stream().filter(OutlineSearch::isRuled).count() >= 3) {
            return Optional.empty();
        }
        search.combine(List.of());
        search.choices.sort(Comparator.comparingDouble(choice -> -choice.score()));
        return search.firstVerified(isWanted, verify);
    }

    private <T> Optional<T> firstVerified(Predicate<Quad> isWanted, Function<CardCandidate, Optional<T>> verify) {
        for (int i = 0; i < MOST_TRIES; i++) {
            Optional<Choice> best =
                    best(choices, 0).map(this::outermost).filter(choice -> isWanted.test(choice.quad()));
            if (best.isEmpty()) {
                break;
            }
            CardCandidate outline = toOutline(best.get());
            Optional<T> card = verify.apply(outline);
            if (card.isPresent()) {
                return card;
            }
            // The faintest side is the likeliest to be a chance line, so only choices that better it are left.
            int faintest = outline.supports().indexOf(Collections.min(outline.supports()));
            choices.removeIf(choice -> side(choice.picks(), faintest).support()
                    <= outline.supports().get(faintest));
        }
        return Optional.empty();
    }

    /** Whether a side is one of many lines alike, inside it as well as outside, as in a finely checked cloth. */
    private static boolean isRuled(List<Candidate> lines) {
        return lines.size() == SideSearch.MOST_LINES
                && lines.get(lines.size() - 1).support()
                        > ALIKE_SHARE * lines.get(0).support()
                && lines.stream().anyMatch(line -> line.outwardMm() < -LEAST_MARGIN_MM);
    }

    private CardCandidate toOutline(Choice chosen) {
        // A choice that lies inside on every side that differs is print; only one that lies outside casts doubt.
        List<Choice> rivals = choices.stream()
                .filter(choice -> sidesOutside(choice, chosen, 0) > 0)
                .toList();
        double rival =
                best(rivals, RIVAL_SHARE * chosen.score()).map(Choice::score).orElse(0.0);
        List<Double> supports = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            supports.add(side(chosen.picks(), i).support());
        }
        return new CardCandidate(chosen.quad(), supports, rival / chosen.score(), leftOutMm(chosen));
    }

    /** A printed border has round corners too, and may be chosen where the card's own are spoilt. */
    private double leftOutMm(Choice chosen) {
        for (int i = 0; i < 4; i++) {
            Candidate taken = side(chosen.picks(), i);
            for (Candidate other : sides.get(i)) {
                double apart = other.outwardMm() - taken.outwardMm();
                if (apart > NARROWEST_BORDER_MM
                        && apart < WIDEST_BORDER_MM
                        && other.support() > RIVAL_SUPPORT * taken.support()
                        && camera.misfit(chosen.quad().withSide(i, other.line()))
                                < camera.misfit(chosen.quad()) - PLAIN_GAIN) {
                    return apart;
                }
            }
        }
        return 0;
    }

    /** How many more sides of {@code choice} lie outside those of {@code other} by over a margin than inside them. */
    private int sidesOutside(Choice choice, Choice other, double marginMm) {
        int outside = 0;
        for (int i = 0; i < 4; i++) {
            double apart =
                    side(choice.picks(), i).outwardMm() - side(other.picks(), i).outwardMm();
            outside += apart > marginMm ? 1 : apart < 0 ? -1 : 0;
        }
        return outside;
    }

    private void combine(List<Integer> picks) {
        if (picks.size() < 4) {
            for (int i = 0; i < sides.get(picks.size()).size(); i++) {
                List<Integer> longer = new ArrayList<>(picks);
                longer.add(i);
                combine(longer);
            }
            return;
        }
        double support = 1;
        for (int i = 0; i < 4; i++) {
            support *= side(picks, i).support();
        }
        if (support < LEAST_JOINT_SUPPORT) {
            return;
        }
        Quad quad = Quad.between(
                camera.shape(),
                side(picks, 0).line(),
                side(picks, 1).line(),
                side(picks, 2).line(),
                side(picks, 3).line());
        double misfit = camera.misfitBeyondNoise(quad, LINE_ERROR_STEPS * photo.finestStep());
        if (misfit < MOST_MISFIT && quad.isWiderThan(Quad.NARROWEST_PX)) {
            double relative = misfit / HALVING_MISFIT;
            choices.add(new Choice(picks, quad, Math.sqrt(support) / (1 + relative * relative)));
        }
    }

    /** The best of the ranked choices once their corners count too, if it scores above {@code toBeat}. */
    private Optional<Choice> best(List<Choice> ranked, double toBeat) {
        Optional<Choice> best = Optional.empty();
        double highest = toBeat;
        int mostCorners = corners.size() + MOST_CORNERS;
        for (int i = 0;
                i < ranked.size()
                        && corners.size() < mostCorners
                        && ranked.get(i).score() > highest;
                i++) {
            Choice choice = ranked.get(i);
            double roundness = roundness(choice);
            double score = choice.score() * roundness / 4;
            if (roundness >= LEAST_ROUNDNESS && score > highest) {
                highest = score;
                best = Optional.of(new Choice(choice.picks(), choice.quad(), score));
            }
        }
        return best;
    }

    /** A lamp's shadow lies outside two sides at most, so an outline well outside three is the card around a printed panel. */
    private Choice outermost(Choice inner) {
        List<Choice> around = choices.stream()
                .filter(choice -> sidesOutside(choice, inner, LEAST_MARGIN_MM) >= 3)
                .toList();
        return best(around, ENCLOSING_SHARE * inner.score()).orElse(inner);
    }

    private double roundness(Choice choice) {
        Corner[] four = new Corner[4];
        for (int i = 0; i < 4; i++) {
            four[i] = corners.getOrDefault(cornerKey(choice, i), Corner.IDEAL);
        }
        // A corner is measured only while the choice could still pass, were the rest ideal.
        for (int i = 0; i < 4 && Corner.roundness(four, 1) >= LEAST_ROUNDNESS; i++) {
            int index = i;
            four[i] = corners.computeIfAbsent(cornerKey(choice, i), key -> Corner.measure(photo, choice.quad(), index));
        }
        return Corner.roundness(four, 1);
    }

    private static List<Integer> cornerKey(Choice choice, int corner) {
        return List.of(corner, choice.picks().get(corner), choice.picks().get((corner + 3) % 4));
    }

    private Candidate side(List<Integer> picks, int side) {
        return sides.get(side).get(picks.get(side));
    }
}
