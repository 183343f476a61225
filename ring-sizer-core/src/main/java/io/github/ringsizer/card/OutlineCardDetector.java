package io.github.ringsizer.card;

import io.github.ringsizer.card.Verifier.Verified;
import io.github.ringsizer.photo.Photo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds cards by their outline: proposes on a small copy, picks the sides, then fits and verifies them. */
final class OutlineCardDetector implements CardDetector {
    /** Samples along the small copy's long side: the smallest card is then about 40 by 25. */
    private static final int OVERVIEW_SAMPLES = 480;

    /** Proposals looked at closely, which bounds the time spent on a photo with no card. */
    private static final int MOST_SEARCHES = 10;

    /** Proposals whose corners agree to this share of their length lead to the same outline. */
    private static final double SAME_PROPOSAL = 0.04;

    /** A card this many times as long as an outline within it is a tray or a tablet under the real one. */
    private static final double TRAY_FACTOR = 3;

    @Override
    public List<Card> detect(Photo photo) {
        Lens lens = new Lens(photo);
        int samples = Math.min(OVERVIEW_SAMPLES, Math.max(photo.width(), photo.height()));
        List<Quad> searched = new ArrayList<>();
        List<Verified> found = new ArrayList<>();
        for (Quad proposal : QuadProposer.propose(photo.overview(samples), lens)) {
            if (searched.size() < MOST_SEARCHES && isNew(proposal, searched, found)) {
                searched.add(proposal);
                OutlineSearch.near(photo, lens, proposal)
                        .filter(outline -> isNew(outline, List.of(), found))
                        .flatMap(outline -> Verifier.verify(photo, lens, outline))
                        .ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparingDouble(
                card -> -card.confidence() * card.quad().length()));
        List<Verified> distinct = new ArrayList<>();
        for (Verified card : found) {
            if (distinct.stream().noneMatch(other -> covers(other.quad(), card.quad()))) {
                distinct.add(card);
            }
        }
        distinct.sort(Comparator.comparingDouble(card -> -card.confidence()));
        return distinct.stream()
                .map(card -> Card.of(card.quad().corners(), card.confidence(), card.errorPx()))
                .toList();
    }

    private static boolean isNew(Quad quad, List<Quad> searched, List<Verified> found) {
        double same = SAME_PROPOSAL * quad.length();
        for (Quad other : searched) {
            if (other.distanceTo(quad) < same) {
                return false;
            }
        }
        for (Verified card : found) {
            if (card.confidence() > 0.9
                    && covers(card.quad(), quad)
                    && quad.length() < card.quad().length() + same) {
                return false;
            }
        }
        return true;
    }

    private static boolean covers(Quad card, Quad other) {
        return card.contains(other.centre()) && card.length() < TRAY_FACTOR * other.length();
    }
}
