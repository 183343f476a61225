package io.github.ringsizer.internal.observe;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.observation.Observation;
import io.github.ringsizer.photo.Photo;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An observation, with the pixels and tracings behind it that only pictures need.
 *
 * @param cards every card that was found, including those that are not used
 */
public record Study(Observation observation, Optional<Photo> photo, List<Card> cards, Map<Finger, Tracing> tracings) {}
