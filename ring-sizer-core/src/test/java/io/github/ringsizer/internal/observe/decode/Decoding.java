package io.github.ringsizer.internal.observe.decode;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observe.decode.container.Limits;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;

/** Decodes within limits that any small file meets. */
final class Decoding {
    private static final Limits LIMITS = new Limits(1 << 24, 1 << 24, 1 << 28);

    private Decoding() {}

    static StoredImage decode(byte[] file) {
        return Decoder.decode(file, LIMITS);
    }

    static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> decode(file), "%d bytes", file.length)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }
}
