package io.github.ringsizer.internal.solution;

import java.util.List;

/** What the observations of one hand come to, in their order. */
public record Solution(List<PhotoSolution> photos) {}
