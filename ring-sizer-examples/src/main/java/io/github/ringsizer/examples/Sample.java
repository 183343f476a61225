package io.github.ringsizer.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The bundled photo: a rendered hand whose index finger is 18.0 mm wide. */
public final class Sample {
    private Sample() {}

    public static byte[] jpeg() {
        try (InputStream stream = Objects.requireNonNull(Sample.class.getResourceAsStream("/samples/hand.jpg"))) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
