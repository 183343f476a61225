package io.github.ringsizer.examples.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decodes a text file by what it marks, and otherwise as {@link UnmarkedText}. A byte that does not fit becomes U+FFFD. */
public final class TextFiles {
    /** Far more than any table of fingers or ring sizes. */
    private static final int MAX_BYTES = 32 << 20;

    private TextFiles() {}

    public static String read(Path file) throws IOException {
        byte[] bytes;
        // A pipe tells no size.
        try (InputStream stream = Files.newInputStream(file)) {
            bytes = stream.readNBytes(MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) {
            throw new TableException(file + " is too large to be a table: the limit is 32 MiB");
        }
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\320\317\021\340")) {
            throw new TableException(file + " is a workbook; save it as CSV or tab-separated text");
        }
        Charset charset = charset(start);
        boolean unmarked = charset.equals(StandardCharsets.UTF_8) && !start.startsWith("\357\273\277");
        return (unmarked ? UnmarkedText.decode(bytes) : new String(bytes, charset)).replace("\uFEFF", "");
    }

    /** Without a byte-order mark, wide encodings still show by their zero bytes. */
    private static Charset charset(String start) {
        if (start.matches("(?s)(\377\376|[^\0]\0)\0\0")) {
            return Charset.forName("UTF-32LE");
        } else if (start.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("(?s)(\377\376|.\0).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("\376\377") || start.startsWith("\0")
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }
}
