package io.github.ringsizer.edge;

import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.observe.width.gradient.EdgeSearch;
import io.github.ringsizer.internal.observe.width.gradient.Sobel;
import java.util.List;
import java.util.OptionalDouble;

/** Locates a finger's edges row by row. An implementation must be safe to call from several threads. */
@FunctionalInterface
public interface EdgeRefiner {
    /**
     * Finds edges. The sizer drops outliers, judges the quality and takes the median width.
     *
     * @param region the pixels and the rows to measure
     * @return at most one pair for each of the region's rows; leave out a row whose edges do not show
     */
    List<EdgePair> refine(EdgeRegion region);

    /**
     * States how exact this refiner's edges are. Where they are used, that error goes into the interval in place of the
     * built-in tracing's. Without one, their distance from that tracing counts as error too.
     *
     * @param region the one that {@link #refine} was given
     * @return the standard deviation of each side's place, in the patch's columns; by default none
     */
    default OptionalDouble edgeError(EdgeRegion region) {
        return OptionalDouble.empty();
    }

    /** {@return the default: Sobel gradients with a threshold of 15, a 3 by 3 kernel and sub-pixel edges} */
    static EdgeRefiner sobel() {
        return sobel(Sobel.DEFAULT_THRESHOLD, Sobel.DEFAULT_KERNEL_SIZE, true);
    }

    /**
     * Gives the default refiner with other settings.
     *
     * @param threshold the least gradient magnitude of an edge, on the scale of a 3 by 3 kernel whatever the size
     * @param kernelSize 3, 5 or 7
     * @param subpixel whether a parabola moves each edge by up to half a sample
     * @return the refiner
     * @throws IllegalArgumentException if the threshold is negative or the kernel size is another
     */
    static EdgeRefiner sobel(double threshold, int kernelSize, boolean subpixel) {
        return new SobelRefiner(new EdgeSearch.Settings(
                Require.notNegative("sobelThreshold", threshold), new Sobel(kernelSize), subpixel));
    }
}
