package io.github.ringsizer.examples.server;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;

/** Reads a multipart form in memory. The servlet API's own parsing would spool the photo to disk. */
final class Forms {
    private Forms() {}

    /** The form's files, in order; none if it is malformed. */
    static List<byte[]> files(byte[] body, String contentType) throws IOException {
        MultiPartConfig inMemory = new MultiPartConfig.Builder()
                .maxSize(-1)
                .maxPartSize(-1)
                .maxMemoryPartSize(-1)
                .build();
        try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), contentType, inMemory)) {
            List<byte[]> files = new ArrayList<>();
            for (MultiPart.Part part : parts) {
                if (part.getFileName() != null) {
                    files.add(Content.Source.asInputStream(part.getContentSource())
                            .readAllBytes());
                }
            }
            return files;
        } catch (CompletionException | IllegalStateException | IllegalArgumentException malformed) {
            return List.of();
        }
    }
}
