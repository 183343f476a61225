package io.github.ringsizer.internal.observation;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.result.Warning;
import java.util.Set;

/** One finger's edges, with the warnings raised while finding them. */
public record FingerSighting(Set<Warning> warnings, Outcome<FingerEdges> edges) {}
