package io.github.ringsizer.photo;

import io.github.ringsizer.internal.decode.Decoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a photo comes from. */
public final class PhotoSource {
    private final Path file;

    private PhotoSource(Path file) {
        this.file = file;
    }

    /** {@return a source that reads {@code file}} */
    public static PhotoSource of(Path file) {
        return new PhotoSource(file);
    }

    /** {@return the decoded photo} */
    public Photo read() {
        try {
            return new Photo(Decoder.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
