package io.github.ringsizer.card;

import io.github.ringsizer.card.SideSearch.Candidate;
import io.github.ringsizer.photo.Photo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Picks, from the edges around a proposal, the four that have a card's proportions and meet in its round corners. */
final class OutlineSearch {
    /** Misfit at which a choice's score halves: sides known to a quarter of a millimetre leave less. */
    private static final double HALVING_MISFIT = 0.05;

    /** Beyond this misfit, no fine fit will make a card of it. */
    private static final double MOST_MISFIT = 0.1;

    /** Choices whose corners are looked at, which is the costly part. */
    private static final int MOST_TRIED = 12;

    /** The corners' verdicts must add up to this: two round ones and no square one, nearly. */
    private static final double LEAST_ROUNDNESS = 1.6;

    /** An outline around another replaces it when it scores this share of it: a card is fainter than its print. */
    private static final double ENCLOSING_SHARE = 0.4;

    /** Pixels. Narrower than this, a quadrilateral has no inside to sample. */
    static final double NARROWEST_PX = 12;

    private final Photo photo;
    private final Map<List<Integer>, Corner> corners = new HashMap<>();
    private final List<List<Candidate>> sides = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();

    /** One candidate for each side, by its index. */
    private record Choice(List<Integer> picks, Quad quad, double score) {}

    private OutlineSearch(Photo photo) {
        this.photo = photo;
    }

    static Optional<Quad> near(Photo photo, Lens lens, Quad proposal) {
        OutlineSearch search = new OutlineSearch(photo);
        for (int side = 0; side < 4; side++) {
            search.sides.add(SideSearch.around(photo, proposal, side));
            if (search.sides.get(side).isEmpty()) {
                return Optional.empty();
            }
        }
        search.combine(lens, List.of());
        search.choices.sort(Comparator.comparingDouble(choice -> -choice.score()));
        return search.best(search.choices, 0).map(search::outermost).map(Choice::quad);
    }

    private void combine(Lens lens, List<Integer> picks) {
        if (picks.size() < 4) {
            for (int i = 0; i < sides.get(picks.size()).size(); i++) {
                List<Integer> longer = new ArrayList<>(picks);
                longer.add(i);
                combine(lens, longer);
            }
            return;
        }
        Quad quad = Quad.between(
                side(picks, 0).line(),
                side(picks, 1).line(),
                side(picks, 2).line(),
                side(picks, 3).line());
        double misfit = lens.misfit(quad);
        if (misfit < MOST_MISFIT && quad.isWiderThan(NARROWEST_PX)) {
            double support = 1;
            for (int i = 0; i < 4; i++) {
                support *= side(picks, i).support();
            }
            double relative = misfit / HALVING_MISFIT;
            choices.add(new Choice(picks, quad, Math.sqrt(support) / (1 + relative * relative)));
        }
    }

    /** The best of the ranked choices once their corners count too, if it scores above {@code toBeat}. */
    private Optional<Choice> best(List<Choice> ranked, double toBeat) {
        Optional<Choice> best = Optional.empty();
        double highest = toBeat;
        for (int i = 0; i < Math.min(ranked.size(), MOST_TRIED) && ranked.get(i).score() > highest; i++) {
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

    /** A shadow lies outside two sides at most, so an outline outside three is the card around a printed panel. */
    private Choice outermost(Choice inner) {
        List<Choice> around = new ArrayList<>();
        for (Choice choice : choices) {
            double outside = 0;
            for (int i = 0; i < 4; i++) {
                outside += Math.signum(side(choice.picks(), i).outwardMm()
                        - side(inner.picks(), i).outwardMm());
            }
            if (outside >= 3) {
                around.add(choice);
            }
        }
        return best(around, ENCLOSING_SHARE * inner.score()).orElse(inner);
    }

    private double roundness(Choice choice) {
        Corner[] four = new Corner[4];
        for (int i = 0; i < 4; i++) {
            int index = i;
            List<Integer> key = List.of(i, choice.picks().get(i), choice.picks().get((i + 3) % 4));
            four[i] = corners.computeIfAbsent(key, unused -> Corner.measure(photo, choice.quad(), index));
        }
        return Corner.roundness(four);
    }

    private Candidate side(List<Integer> picks, int side) {
        return sides.get(side).get(picks.get(side));
    }
}
