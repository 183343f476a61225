package io.github.ringsizer.examples.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Decodes text that does not say how it is encoded: as UTF-8, or else as Windows-1252, which Excel's plain CSV is in
 * western countries. Each run of bytes beyond ASCII is judged alone, so one stray byte cannot garble a UTF-8 file.
 */
final class UnmarkedText {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[\\x80-\\xFF]+");

    /** Western words have up to two such letters together, as in "Größe". Other scripts have nothing else. */
    private static final int MAX_LETTERS_TOGETHER = 2;

    private UnmarkedText() {}

    /** What looks like another code page becomes U+FFFD. */
    static String decode(byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        return BEYOND_ASCII.matcher(raw).replaceAll(run -> decodeRun(raw, run));
    }

    private static String decodeRun(String raw, MatchResult run) {
        byte[] bytes = run.group().getBytes(StandardCharsets.ISO_8859_1);
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes)) {
            return utf8;
        }
        String western = new String(bytes, WINDOWS_1252);
        boolean inWord = isLetter(raw, run.start() - 1) || isLetter(raw, run.end());
        long letters = western.chars().filter(Character::isLetter).count();
        return letters <= (inWord ? MAX_LETTERS_TOGETHER : 1) ? western : "\uFFFD";
    }

    private static boolean isLetter(String raw, int at) {
        return at >= 0 && at < raw.length() && Character.isLetter(raw.charAt(at));
    }
}
