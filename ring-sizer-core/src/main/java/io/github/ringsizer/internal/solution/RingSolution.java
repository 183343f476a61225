package io.github.ringsizer.internal.solution;

import java.util.List;

/**
 * A loose ring's dimensions.
 *
 * @param diameter the mean diameter of its hole, where that is narrowest
 * @param bandWidth its extent along the finger, which is its height as it lies
 * @param ovality how much its longest diameter exceeds its shortest
 * @param used the photos that gave these
 * @param clearest the one of them that alone gives the narrowest interval
 * @param chance how sure that photo is of showing a ring
 */
public record RingSolution(
        Width diameter, Width bandWidth, Width ovality, List<Integer> used, PhotoSolution clearest, double chance) {}
