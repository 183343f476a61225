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
    /** The {@link Perspective} misfit that halves a score. Sides located to a quarter of a millimetre give less. */
    private static final double HALVING_MISFIT = 0.05;

    /** Beyond this misfit, even the sub-pixel fit cannot yield a card. */
    private static final double MAX_MISFIT = 0.1;

    /** The least error of the lines' positions, in units of {@link Photo#finestStep}. */
    private static final double LINE_ERROR_STEPS = 0.3;

    /** The product of four supports of 0.6: no fainter outline could be verified. */
    private static final double MIN_JOINT_SUPPORT = 0.13;

    /** Lines are alike if the weakest has this fraction of the strongest one's support. */
    private static final double ALIKE_SHARE = 0.9;

    /** Corners measured in one pass over the choices, which is the costly part. */
    private static final int MAX_CORNERS = 28;

    /** The least sum of corner scores: two round corners, or three and a square one. */
    private static final double MIN_ROUNDNESS = 2;

    /** An enclosing outline wins with this fraction of the inner's score: print can outscore the card's edge. */
    private static final double ENCLOSING_SHARE = 0.4;

    /** A contact shadow can surround a card, but not this far out; a printed panel's margin is wider. */
    public static final double MIN_MARGIN_MM = 1.8;

    /** A choice with this fraction of the best score is a rival, and lowers the confidence. */
    public static final double RIVAL_SHARE = 0.85;

    /** The widths of printed border to check for. The fine fit resolves narrower ones; wider ones spoil the aspect. */
    private static final double NARROWEST_BORDER_MM = 1.6;

    private static final double WIDEST_BORDER_MM = 3;

    /** An unused edge is a rival if it has this fraction of the side's support and lowers the misfit by this much. */
    private static final double RIVAL_SUPPORT = 0.7;

    private static final double PLAIN_GAIN = 0.005;

    /** Outlines verified for one proposal: the best, and one more in case that had a spurious side. */
    private static final int MAX_TRIES = 2;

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
     * @param leftOutMm the distance outward from a side to an unused edge that gives better proportions; 0 if none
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
        for (int i = 0; i < MAX_TRIES; i++) {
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
            // The weakest side is the likeliest to be spurious, so keep only choices with more support there.
            int faintest = outline.supports().indexOf(Collections.min(outline.supports()));
            choices.removeIf(choice -> side(choice.picks(), faintest).support()
                    <= outline.supports().get(faintest));
        }
        return Optional.empty();
    }

    /** Whether a side is one of many similar parallel lines, some of them inside it, as on a finely checked cloth. */
    private static boolean isRuled(List<Candidate> lines) {
        return lines.size() == SideSearch.MAX_LINES
                && lines.get(lines.size() - 1).support()
                        > ALIKE_SHARE * lines.get(0).support()
                && lines.stream().anyMatch(line -> line.outwardMm() < -MIN_MARGIN_MM);
    }

    private CardCandidate toOutline(Choice chosen) {
        // A choice that lies further inside is print; only one that lies further outside is a rival.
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

    /** Looks for a better edge outside a side: a printed border has round corners too, and may have been chosen. */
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

    /** The number of sides of {@code choice} over a margin outside {@code other}'s, minus the number inside. */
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
        if (support < MIN_JOINT_SUPPORT) {
            return;
        }
        Quad quad = Quad.between(
                camera.shape(),
                side(picks, 0).line(),
                side(picks, 1).line(),
                side(picks, 2).line(),
                side(picks, 3).line());
        double misfit = camera.misfitBeyondNoise(quad, LINE_ERROR_STEPS * photo.finestStep());
        if (misfit < MAX_MISFIT && quad.isWiderThan(Quad.NARROWEST_PX)) {
            double relative = misfit / HALVING_MISFIT;
            choices.add(new Choice(picks, quad, Math.sqrt(support) / (1 + relative * relative)));
        }
    }

    /** The best of the ranked choices after scoring their corners, if it scores above {@code toBeat}. */
    private Optional<Choice> best(List<Choice> ranked, double toBeat) {
        Optional<Choice> best = Optional.empty();
        double highest = toBeat;
        int maxCorners = corners.size() + MAX_CORNERS;
        for (int i = 0;
                i < ranked.size()
                        && corners.size() < maxCorners
                        && ranked.get(i).score() > highest;
                i++) {
            Choice choice = ranked.get(i);
            double roundness = roundness(choice);
            double score = choice.score() * roundness / 4;
            if (roundness >= MIN_ROUNDNESS && score > highest) {
                highest = score;
                best = Optional.of(new Choice(choice.picks(), choice.quad(), score));
            }
        }
        return best;
    }

    /** A shadow lies outside at most two sides, so an outline well outside three is the card around a printed panel. */
    private Choice outermost(Choice inner) {
        List<Choice> around = choices.stream()
                .filter(choice -> sidesOutside(choice, inner, MIN_MARGIN_MM) >= 3)
                .toList();
        return best(around, ENCLOSING_SHARE * inner.score()).orElse(inner);
    }

    private double roundness(Choice choice) {
        Corner[] four = new Corner[4];
        for (int i = 0; i < 4; i++) {
            four[i] = corners.getOrDefault(cornerKey(choice, i), Corner.IDEAL);
        }
        // Stop measuring once the choice would fail even with the remaining corners ideal.
        for (int i = 0; i < 4 && Corner.roundness(four, 1) >= MIN_ROUNDNESS; i++) {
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
