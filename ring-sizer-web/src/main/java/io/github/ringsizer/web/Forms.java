package io.github.ringsizer.web;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.jspecify.annotations.Nullable;

/** Reads an upload's files in memory. The servlet API's own parsing would spool a photo to disk. */
final class Forms {
    private static final int BUFFER_BYTES = 8192;
    private static final Pattern FILE_NAME =
            Pattern.compile("(?im)^content-disposition:.*;\\s*filename\\*?=(?<none>\"\")?");

    private static final Pattern FORM_FIELD = Pattern.compile("(?im)^content-disposition:\\s*form-data");

    private Forms() {}

    /** A form's files in order, and none if it is malformed. Any other body is one file. */
    static List<byte[]> files(byte[] body, @Nullable String contentType) {
        if (contentType == null || !contentType.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            return List.of(body);
        }
        ParameterParser parameters = new ParameterParser();
        parameters.setLowerCaseNames(true);
        String boundary = parameters.parse(contentType, ';').get("boundary");
        try {
            return boundary == null
                    ? List.of()
                    : parts(new MultipartStream(
                            new ByteArrayInputStream(body),
                            boundary.getBytes(StandardCharsets.ISO_8859_1),
                            BUFFER_BYTES,
                            null));
        } catch (IOException | IllegalArgumentException malformed) {
            return List.of();
        }
    }

    static byte[] only(List<byte[]> files) {
        if (files.size() != 1) {
            throw Rejection.badRequest("Send a well-formed form with exactly one file.");
        }
        return files.get(0);
    }

    private static List<byte[]> parts(MultipartStream form) throws IOException {
        form.setPartHeaderSizeMax(BUFFER_BYTES);
        List<byte[]> files = new ArrayList<>();
        for (boolean more = form.skipPreamble(); more; more = form.readBoundary()) {
            String headers = form.readHeaders();
            Matcher name = FILE_NAME.matcher(headers);
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            form.readBodyData(content);
            // Browsers send an unused file input as an empty file with an empty name. In multipart/mixed, a file needs
            // no name.
            if (name.find()
                    ? name.group("none") == null || content.size() > 0
                    : !FORM_FIELD.matcher(headers).find()) {
                files.add(content.toByteArray());
            }
        }
        return files;
    }
}
