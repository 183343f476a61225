package io.github.ringsizer.internal.observe.decode.heif;

import java.util.List;
import java.util.Optional;

/**
 * How coded samples become red, green and blue.
 *
 * @param matrix as ITU-T H.273 numbers them, which FFmpeg does too
 */
record Colours(int matrix, boolean fullRange) {
    /** The samples are green, blue and red already. */
    static final int IDENTITY = 0;

    private static final int UNSPECIFIED = 2;

    /** What an item's {@code nclx} box states. A colour profile has a box of the same type, which is passed over. */
    static Optional<Colours> stated(List<Box> properties) {
        return properties.stream()
                .filter(box -> box.type().equals("colr") && box.body().has(0, "nclx"))
                .findFirst()
                .map(box -> new Colours(box.body().u16(8), (box.body().u8(10) & 0x80) != 0));
    }

    /** The container takes precedence, wherever it says anything. */
    Colours over(Colours stream) {
        return matrix == UNSPECIFIED ? new Colours(stream.matrix, fullRange) : this;
    }
}
