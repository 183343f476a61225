package io.github.ringsizer.internal.observation;

import io.github.ringsizer.internal.Outcome;
import java.util.Set;

/** One finger's edges, with whatever else was noticed on the way. */
public record FingerSighting(Set<Condition> conditions, Outcome<FingerEdges> edges) {}
