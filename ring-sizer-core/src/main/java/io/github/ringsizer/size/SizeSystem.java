package io.github.ringsizer.size;

import io.github.ringsizer.internal.math.Require;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A system of ring sizes. D is the inner diameter and C the inner circumference, in millimetres. The formulas come from
 * secondary sources, not from the standards' own texts.
 */
public enum SizeSystem {
    /** The United States and Canada: D = 11.6332 + 0.8128 n, from 0 to 16 in halves, such as {@code 7.5}. */
    US("us", 11.6332, 0.8128, 0, 16, 2),
    /** ISO 8653 and most of Europe: C, from 41 to 76. Japan's JIS S 4700 equals it. */
    ISO("iso", 0, 1 / Math.PI, 41, 76, 1),
    /** The United Kingdom and Australia: C = 37.5 + 1.25 i, from A to Z+6 in halves, such as {@code P½}. */
    UK("uk", 37.5 / Math.PI, 1.25 / Math.PI, 0, 31, 2),
    /** Japan's customary JCS scale: D = 13 + (n − 1) / 3, from 1 to 35. For JIS S 4700, use {@link #ISO}. */
    JAPAN("jp", 13 - 1 / 3.0, 1 / 3.0, 1, 35, 1),
    /** Italy, Spain and Switzerland: C − 40, from 1 to 36. */
    ITALY("it", 40 / Math.PI, 1 / Math.PI, 1, 36, 1),
    /** Hong Kong's scale, which many jewellers in mainland China use too: D = 12 + 0.35 n, from 1 to 33. */
    HONG_KONG("hk", 12, 0.35, 1, 33, 1),
    /** India's most common scale, which is no standard: C − 40, from 1 to 30. */
    INDIA("in", 40 / Math.PI, 1 / Math.PI, 1, 30, 1),
    /** Brazil's <i>aro</i>: C − 40, from 1 to 35. */
    BRAZIL("br", 40 / Math.PI, 1 / Math.PI, 1, 35, 1),
    /** Russia, and some jewellers in Germany: D, from 13 to 24 in halves, such as {@code 17.5}. */
    DIAMETER("diameter", 0, 1, 13, 24, 2);

    private static final int LAST_LETTER = 'Z' - 'A';

    /** Its key in JSON. */
    final String key;

    private final double zeroMm;
    private final double mmPerSize;
    private final int smallest;
    private final int largest;
    private final int stepsPerSize;

    SizeSystem(String key, double zeroMm, double mmPerSize, int smallest, int largest, int stepsPerSize) {
        this.key = key;
        this.zeroMm = zeroMm;
        this.mmPerSize = mmPerSize;
        this.smallest = smallest;
        this.largest = largest;
        this.stepsPerSize = stepsPerSize;
    }

    /**
     * Finds the nearest size.
     *
     * @param innerDiameterMm a ring's inner diameter
     * @return the size, or on which side of this system's range the diameter lies
     * @throws IllegalArgumentException if the diameter is not a positive number
     */
    public Size sizeOf(double innerDiameterMm) {
        double step = Math.floor(
                (Require.positive("innerDiameterMm", innerDiameterMm) - zeroMm) / mmPerSize * stepsPerSize + 0.5);
        if (step < smallest * stepsPerSize || step > largest * stepsPerSize) {
            return step < smallest * stepsPerSize ? Size.BELOW : Size.ABOVE;
        }
        return Size.labelled(label((int) step));
    }

    /**
     * Converts a size back. Letter case, spaces around it, full-width characters, a leading {@code #} and this system's
     * own name, as in {@code US 7}, do not matter. A size between two of this system's is never rounded.
     *
     * @param label one of {@link #labels()}, or the same as people type it: {@code 7½}, {@code 7 1/2}, {@code 7,5},
     *     {@code 7.0}, {@code n}, {@code N 1/2}, {@code N.5} or {@code Z1}
     * @return its inner diameter in millimetres
     * @throws IllegalArgumentException if this system has no such size
     */
    public double innerDiameterMm(String label) {
        int index = TypedLabel.standard(String.valueOf(label), this)
                .map(labels()::indexOf)
                .orElse(-1);
        if (index < 0) {
            throw new IllegalArgumentException(this + " has no size \"" + label + "\"; its sizes are " + labels());
        }
        return zeroMm + mmPerSize * (smallest + (double) index / stepsPerSize);
    }

    /** {@return every size of this system, smallest first} */
    public List<String> labels() {
        return IntStream.rangeClosed(smallest * stepsPerSize, largest * stepsPerSize)
                .mapToObj(this::label)
                .toList();
    }

    private String label(int step) {
        int size = step / stepsPerSize;
        boolean half = step % stepsPerSize != 0;
        if (this == UK) {
            String letter = size <= LAST_LETTER ? Character.toString('A' + size) : "Z+" + (size - LAST_LETTER);
            return half ? letter + "½" : letter;
        }
        return half ? size + ".5" : Integer.toString(size);
    }
}
