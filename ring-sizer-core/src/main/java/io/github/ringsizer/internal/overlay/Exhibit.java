package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.internal.finger.FingerMask;
import io.github.ringsizer.internal.finger.RingZone;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.width.RefinedEdges;
import io.github.ringsizer.internal.width.Silhouette;
import io.github.ringsizer.photo.Photo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What there is to draw; null where the stages did not get that far.
 *
 * @param card the card that gave the scale
 * @param blanked the cards whose faces must not show
 * @param silhouette the sections that gave the width
 */
public record Exhibit(
        @Nullable Photo photo,
        @Nullable Card card,
        List<Card> blanked,
        @Nullable Skeleton skeleton,
        @Nullable FingerMask mask,
        @Nullable RingZone zone,
        @Nullable Silhouette silhouette,
        @Nullable RefinedEdges refined) {}
