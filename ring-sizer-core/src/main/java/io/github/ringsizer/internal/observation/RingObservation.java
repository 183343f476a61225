package io.github.ringsizer.internal.observation;

import io.github.ringsizer.internal.Outcome;

/**
 * What one photo shows of a loose ring.
 *
 * @param scene the camera, the card and the light, with no hand
 */
public record RingObservation(Observation scene, Outcome<RingSighting> ring) {}
