package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.scale.Scale;
import io.github.ringsizer.internal.width.Silhouette;
import io.github.ringsizer.photo.Photo;
import org.jspecify.annotations.Nullable;

/** A survey that succeeded: all that measuring a finger needs. There is no card where the scale is known. */
record Setting(Photo photo, @Nullable Card card, Scale scale, Skeleton skeleton, double cardDisagreement) {
    Scale.Diameter diameter(Silhouette silhouette) {
        return scale.diameter(silhouette.centre(), silhouette.direction(), silhouette.widthPx());
    }
}
