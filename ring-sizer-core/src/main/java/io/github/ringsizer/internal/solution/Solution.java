package io.github.ringsizer.internal.solution;

import io.github.ringsizer.hand.Finger;
import java.util.List;
import java.util.Map;

/**
 * The solver's result for all photos of one hand.
 *
 * @param photos each photo solved alone, in input order
 * @param together the fingers that several views measured; none for a single photo
 * @param agreement how the photos agree; unless they show one still hand, {@code together} is empty
 */
public record Solution(List<PhotoSolution> photos, Map<Finger, ViewsSolution> together, Agreement agreement) {
    public enum Agreement {
        STILL,
        MOVED,
        DIFFERENT_HANDS
    }
}
