package io.github.ringsizer.internal.observe.card;

import static io.github.ringsizer.internal.observe.card.propose.CloseUp.INNER_SHARE;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Perspective;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observe.card.propose.Blobs;
import io.github.ringsizer.internal.observe.card.propose.CloseUp;
import io.github.ringsizer.internal.observe.card.propose.CloseUp.Proposal;
import io.github.ringsizer.internal.observe.card.verify.OutlineVerifier;
import io.github.ringsizer.internal.observe.card.verify.OutlineVerifier.Verified;
import io.github.ringsizer.photo.Photo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds cards: a network proposes their outlines, and the photo's own edges then place and verify each side. */
public final class CardSearch {
    /**
     * The samples along the photo's long side in each pass. The network knows cards of 19 to 90 samples, so these suit usual,
     * large, very large, small and steeply seen ones. A pass runs only if the earlier ones found no sure card.
     */
    private static final int[] PASSES = {208, 112, 48, 352, 512};

    /** The blobs looked at in each pass, and in all at every turn, which bounds the time spent on a photo with no card. */
    private static final int MAX_BLOBS = 4;

    private static final int MAX_TURNED_BLOBS = 3;

    /** The close-ups find a card that lies within 11 degrees of their first guess. */
    private static final int TURNS = 8;

    private static final double SURE = 0.9;

    /** A blob's mean chance, which its blurred rim keeps well under 1. */
    private static final double SURE_BLOB = 0.8;

    /** The confidence of a card with one side under glare, which no further look can raise. */
    private static final double LIKELY = 0.75;

    /** A blob on a likely card is that card again, unless it is this many times as long: then the card may be its logo. */
    private static final double SAME_SIZE = 1.2;

    private final Photo photo;
    private final Perspective camera;
    private final Effort effort;
    private final List<Verified> found = new ArrayList<>();

    /** This pass's outlines that the network believed in, and that were no whole card. */
    private final List<Proposal> fragments = new ArrayList<>();

    private CardSearch(Photo photo, CardShape shape, Effort effort) {
        this.photo = photo;
        this.effort = effort;
        camera = new Perspective(CameraTags.of(photo), shape);
    }

    /** The verified cards, most confident first. A sure one at {@code last}, the corners in the frame before, spares the search. */
    public static List<Verified> in(Photo photo, CardShape shape, Effort effort, List<Point> last) {
        CardSearch search = new CardSearch(photo, shape, effort);
        if (!last.isEmpty()
                && last.stream().allMatch(corner -> corner.length() < 2.0 * Math.max(photo.width(), photo.height()))) {
            search.verified(new Quad(shape, last)).ifPresent(search.found::add);
        }
        List<Blobs.Blob> all = new ArrayList<>();
        for (int pass = 0; pass < PASSES.length - (effort == Effort.GLANCE ? 1 : 0) && !search.isSure(); pass++) {
            List<Blobs.Blob> blobs = Blobs.in(photo, shape, PASSES[pass]).stream()
                    .limit(MAX_BLOBS)
                    .toList();
            blobs.forEach(blob -> search.lookAt(new Proposal(blob.outline(), blob.chance())));
            search.joinFragments();
            all.addAll(blobs);
        }
        // A faint card's blob tells its place and its size, but not which way it lies.
        // Trying each way would make a live frame five times as slow, and another frame soon follows.
        all.stream()
                .sorted(Comparator.comparingDouble(blob -> -blob.chance()))
                .limit(effort == Effort.GLANCE ? 0 : MAX_TURNED_BLOBS)
                .flatMap(blob -> IntStream.range(0, TURNS).mapToObj(turn -> blob.cardTurnedBy(Math.PI * turn / TURNS)))
                .takeWhile(guess -> search.found.stream().noneMatch(card -> card.confidence() >= LIKELY))
                .forEach(guess -> search.lookAt(new Proposal(guess, 0)));
        return search.found.stream()
                .sorted(Comparator.comparingDouble(card -> -card.confidence()))
                .toList();
    }

    private boolean isSure() {
        return found.stream().anyMatch(card -> card.confidence() >= SURE);
    }

    private void lookAt(Proposal blob) {
        Quad rough = blob.quad();
        if (found.stream()
                .noneMatch(card -> card.confidence() >= LIKELY
                        && card.quad().clearance(rough.centre()) > 0
                        && rough.length() < SAME_SIZE * card.quad().length())) {
            verified(rough)
                    // A blank or worn card can look like a pad from nearby, and its edges must then decide.
                    .or(() -> blob.chance() >= SURE_BLOB
                            ? OutlineVerifier.verify(photo, camera, blob, effort)
                            : Optional.empty())
                    .map(this::ofNested)
                    .ifPresent(this::keepBetter);
        }
    }

    /** A busy table can lead the close-ups astray, so the rough outline itself is tried after theirs. */
    private Optional<Verified> verified(Quad rough) {
        return CloseUp.settle(photo, rough)
                .flatMap(proposal -> OutlineVerifier.verify(photo, camera, proposal, effort)
                        .or(() -> OutlineVerifier.verify(photo, camera, new Proposal(rough, proposal.chance()), effort))
                        .or(() -> {
                            fragments.add(proposal);
                            return Optional.empty();
                        }));
    }

    /** A broad stripe can cut a card in two for the network, so the two likeliest fragments are tried as one. */
    private void joinFragments() {
        List<Proposal> two = fragments.stream()
                .sorted(Comparator.comparingDouble(fragment -> -fragment.chance()))
                .limit(2)
                .toList();
        fragments.clear();
        if (two.size() == 2 && found.stream().noneMatch(card -> card.confidence() >= LIKELY)) {
            Quad whole = Blobs.around(
                    two.stream()
                            .flatMap(fragment -> fragment.quad().corners().stream())
                            .toList(),
                    camera.shape(),
                    0);
            if (whole.isWiderThan(Quad.NARROWEST_PX)) {
                OutlineVerifier.verify(
                                photo, camera, new Proposal(whole, two.get(1).chance()), effort)
                        .ifPresent(this::keepBetter);
            }
        }
    }

    /** A card on a wallet looks like a panel on a card. The outer outline is the card's if it has a card's proportions as well. */
    private Verified ofNested(Verified card) {
        Quad quad = card.quad();
        if (!new CloseUp(photo, quad.scaled(INNER_SHARE)).showsSupport()) {
            return card;
        }
        Optional<Verified> inner = verified(quad.scaled(INNER_SHARE)).filter(within -> quad.encloses(within.quad()));
        if (inner.isPresent()) {
            return quad.hasShapeOf(inner.get().quad()) ? card : inner.get();
        }
        return OutlineVerifier.verify(photo, camera, new Proposal(quad.scaled(1 / INNER_SHARE), 1), effort)
                .filter(outer -> outer.quad().encloses(quad) && outer.quad().hasShapeOf(quad))
                .orElse(card);
    }

    /** Of two that overlap, the surer is the card. If both are as sure, the smaller is print on the larger. */
    private void keepBetter(Verified card) {
        Predicate<Verified> overlaps =
                other -> card.quad().clearance(other.quad().centre()) > 0
                        || other.quad().clearance(card.quad().centre()) > 0;
        Comparator<Verified> merit = Comparator.comparingDouble((Verified each) -> Math.min(SURE, each.confidence()))
                .thenComparingDouble(each -> each.quad().length());
        found.removeIf(overlaps.and(other -> merit.compare(card, other) > 0));
        if (found.stream().noneMatch(overlaps)) {
            found.add(card);
        }
    }
}
