package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.scale.Scale;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.Warning;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one photo shows, whichever finger is asked for. The pipeline fills it in as far as it gets. */
final class Survey {
    final Stopwatch stopwatch = new Stopwatch();

    @Nullable
    Photo photo;

    /** Every card found, including those that are not used. */
    List<Card> cards = List.of();

    @Nullable
    Card card;

    double cardDisagreement;

    @Nullable
    Scale scale;

    @Nullable
    Skeleton skeleton;

    @Nullable
    Refusal refusal;

    final Set<Warning> warnings = EnumSet.noneOf(Warning.class);

    /** Empty if the survey was refused. */
    Optional<Setting> setting() {
        return refusal != null || photo == null || scale == null || skeleton == null
                ? Optional.empty()
                : Optional.of(new Setting(photo, card, scale, skeleton, cardDisagreement));
    }
}
