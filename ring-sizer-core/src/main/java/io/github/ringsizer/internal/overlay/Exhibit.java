package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.Study;
import io.github.ringsizer.internal.observe.Tracing;
import io.github.ringsizer.internal.observe.finger.RingZone;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.width.RefinedEdges;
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
        @Nullable Trace trace,
        @Nullable RingZone zone,
        @Nullable Outline silhouette,
        @Nullable RefinedEdges refined) {
    public static Exhibit ofCard(Study study, List<Card> blanked) {
        return of(study, Tracing.NOTHING, blanked);
    }

    public static Exhibit of(Study study, Tracing tracing, List<Card> blanked) {
        return new Exhibit(
                study.photo().orElse(null),
                study.observation().card().map(CardSighting::card).orElse(null),
                blanked,
                study.observation().hand().orElse(null),
                tracing.trace().orElse(null),
                tracing.zone().orElse(null),
                tracing.silhouette().orElse(null),
                tracing.refined().orElse(null));
    }
}
