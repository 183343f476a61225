package io.github.ringsizer.internal.observe.card;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Perspective;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observe.card.fit.OutlineSearch;
import io.github.ringsizer.internal.observe.card.propose.QuadProposer;
import io.github.ringsizer.internal.observe.card.propose.QuadProposer.Proposal;
import io.github.ringsizer.internal.observe.card.propose.SearchPass;
import io.github.ringsizer.internal.observe.card.verify.OutlineVerifier;
import io.github.ringsizer.internal.observe.card.verify.OutlineVerifier.Verified;
import io.github.ringsizer.photo.Photo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds cards by their outline: proposes on a downscaled copy, picks the sides, then fits and verifies them. */
public final class CardSearch {

    /** The proposals refined in each pass, which bounds the time spent on a photo with no card. */
    private static final int MAX_SEARCHES = 10;

    /** Proposals whose corners agree to this share of their length nearly always lead to the same outline. */
    private static final double SAME_PROPOSAL = 0.03;

    /** Sides that agree to this share of the length, about a millimetre, are the same. */
    private static final double SAME_OUTLINE = 0.012;

    /** The merit of four round corners and clear sides, above which other choices of sides are not tried. */
    private static final double FLAWLESS = 3;

    /** After a card of this confidence, only {@link #PROMISING} proposals of the same pass are tried. */
    private static final double SURE = 0.9;

    /** The score of a proposal that shows nearly all of its four sides. */
    private static final double PROMISING = 0.7;

    /** An outline this many times as long as a card within it is a tray or a tablet under that card. */
    private static final double TRAY_FACTOR = 3;

    /** Of two nested outlines, the outer is the card if it has this fraction of the inner's confidence. */
    private static final double ENCLOSING_SHARE = 0.8;

    private CardSearch() {}

    /** The verified cards, most confident first. */
    public static List<Verified> in(Photo photo, CardShape shape, Effort effort) {
        Perspective camera = new Perspective(CameraTags.of(photo), shape);
        List<Quad> searchedBefore = new ArrayList<>();
        List<Verified> found = new ArrayList<>();
        for (SearchPass pass : SearchPass.values()) {
            List<Quad> searched = new ArrayList<>();
            for (Proposal proposal : QuadProposer.propose(photo, camera, pass)) {
                if (searched.size() == MAX_SEARCHES || (proposal.score() < PROMISING && anySure(found))) {
                    break;
                }
                if (isNew(proposal.quad(), searched, SAME_PROPOSAL)
                        && isNew(proposal.quad(), searchedBefore, SAME_OUTLINE)
                        && !isPartOfSureCard(proposal.quad(), found, effort)) {
                    searched.add(proposal.quad());
                    OutlineSearch.near(
                                    photo,
                                    camera,
                                    proposal.quad(),
                                    quad -> !isPartOfSureCard(quad, found, effort),
                                    outline -> OutlineVerifier.verify(photo, camera, outline, effort))
                            .ifPresent(card -> keepBetter(card, found));
                }
            }
            searchedBefore.addAll(searched);
            if (anySure(found)) {
                break;
            }
        }
        found.sort(Comparator.comparingDouble(card -> -card.confidence()));
        return List.copyOf(found);
    }

    private static boolean anySure(List<Verified> found) {
        return found.stream().anyMatch(card -> card.confidence() >= SURE);
    }

    private static boolean isNew(Quad quad, List<Quad> searched, double share) {
        return searched.stream().allMatch(other -> other.distanceTo(quad) > share * quad.length());
    }

    /** Whether a confident card makes this quad redundant. A preview never tries other sides for such a card. */
    private static boolean isPartOfSureCard(Quad quad, List<Verified> found, Effort effort) {
        return found.stream()
                .anyMatch(card -> card.confidence() >= SURE
                        && overlap(card.quad(), quad)
                        && !surrounds(quad, card.quad())
                        && (effort == Effort.GLANCE
                                || card.merit() >= FLAWLESS
                                || surrounds(card.quad(), quad)
                                || isSame(quad, card.quad())));
    }

    /** Non-maximum suppression: of overlapping cards, only the best is kept. */
    private static void keepBetter(Verified card, List<Verified> found) {
        if (found.stream().noneMatch(other -> overlap(card.quad(), other.quad()) && !isBetter(card, other))) {
            found.removeIf(other -> overlap(card.quad(), other.quad()));
            found.add(card);
        }
    }

    private static boolean isBetter(Verified card, Verified other) {
        if (card.contested() != other.contested() && isSame(card.quad(), other.quad())) {
            // Of two results for one outline, keep the one that saw a competing edge, so its warning is not lost.
            return card.contested();
        }
        if (surrounds(card.quad(), other.quad())) {
            return card.confidence() >= ENCLOSING_SHARE * other.confidence();
        }
        return surrounds(other.quad(), card.quad())
                ? ENCLOSING_SHARE * card.confidence() > other.confidence()
                : card.merit() > other.merit();
    }

    private static boolean isSame(Quad quad, Quad other) {
        return quad.distanceTo(other) < SAME_OUTLINE * quad.length();
    }

    /** Whether three sides or more lie clearly outside the other's: a shadow would account for only two. */
    private static boolean surrounds(Quad quad, Quad other) {
        double margin = OutlineSearch.MIN_MARGIN_MM / other.shape().lengthMm() * other.length();
        int outside = 0;
        for (int i = 0; i < 4; i++) {
            Point middle = other.corner(i).toward(other.corner(i + 1), 0.5);
            outside += quad.clearance(middle) > margin ? 1 : 0;
        }
        return outside >= 3;
    }

    private static boolean overlap(Quad quad, Quad other) {
        double ratio = quad.length() / other.length();
        return (quad.clearance(other.centre()) > 0 || other.clearance(quad.centre()) > 0)
                && Math.max(ratio, 1 / ratio) < TRAY_FACTOR;
    }
}
