package io.github.ringsizer.examples.server;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.StreamSupport;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;

/** Reads a multipart form in memory. The servlet API's own parsing would spool the photo to disk. */
final class Forms {
    private Forms() {}

    /** The form's file; empty if it is malformed, or has none or several. */
    static Optional<byte[]> onlyFile(byte[] body, String contentType) throws IOException {
        MultiPartConfig inMemory = new MultiPartConfig.Builder()
                .maxSize(-1)
                .maxPartSize(-1)
                .maxMemoryPartSize(-1)
                .build();
        try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), contentType, inMemory)) {
            List<MultiPart.Part> files = StreamSupport.stream(parts.spliterator(), false)
                    .filter(part -> part.getFileName() != null)
                    .toList();
            return files.size() == 1
                    ? Optional.of(Content.Source.asInputStream(files.get(0).getContentSource())
                            .readAllBytes())
                    : Optional.empty();
        } catch (CompletionException | IllegalStateException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
