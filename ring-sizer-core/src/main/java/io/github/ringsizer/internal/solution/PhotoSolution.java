package io.github.ringsizer.internal.solution;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.observation.Observation;
import java.util.Map;
import java.util.Optional;

/**
 * One photo, solved by itself.
 *
 * @param scale empty with neither a card nor a known scale
 * @param fingers each finger that was observed
 */
public record PhotoSolution(
        Observation observation, Optional<ScaleSolution> scale, Map<Finger, Outcome<FingerSolution>> fingers) {}
