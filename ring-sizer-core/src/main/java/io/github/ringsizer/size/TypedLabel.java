package io.github.ringsizer.size;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a size as people type it into the spelling of {@link SizeSystem#labels()}. */
final class TypedLabel {
    /** Far longer than any size, in characters; it bounds the work of matching. */
    private static final int LONGEST = 64;

    /** A digit straight before "1/2" is refused: "11/2" could be 1½ or 5½. */
    private static final String FRACTION = "(?:(?<half>(?: ?[-+&] ?| |(?<!\\d))1 ?/ ?2|[.,]50?)|[.,]00?)?";

    private static final Pattern NUMBER = Pattern.compile("0?(?<whole>\\d{1,2})" + FRACTION);
    private static final Pattern LETTER = Pattern.compile("(?:Z ?\\+? ?(?<beyond>[1-9])|(?<whole>[A-Z]))" + FRACTION);

    private TypedLabel() {}

    /** Empty if the text is not spelt like a size of this system, which may still lack the size that is. */
    static Optional<String> standard(String typed, SizeSystem system) {
        // Normalising would turn "7½" into "71⁄2", and "1²" into "12".
        String spelt = typed.replace("½", " 1/2");
        if (spelt.length() > LONGEST || spelt.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(spelt, Normalizer.Form.NFKC)
                .replace('\u2044', '/')
                .toUpperCase(Locale.ROOT)
                .replaceAll("[\\h\\v]+", " ")
                .strip();
        String name = "(?:SIZE|" + names(system) + ")";
        String size =
                text.replaceFirst("^(?:" + name + "[ :]*){0,2}#? ?", "").replaceFirst(" ?\\(?" + name + "\\)?$", "");
        return system == SizeSystem.UK ? letter(size) : number(size);
    }

    /** Only a system's own names are dropped, so that "US 7" is never read as Japan's 7. */
    private static String names(SizeSystem system) {
        return switch (system) {
            case US -> "USA|US|CA";
            case ISO -> "ISO|EU|JIS";
            case UK -> "UK|AU";
            case JAPAN -> "JAPAN|JP|JCS|号";
            case ITALY -> "ITALY|IT|ES|CH";
            case HONG_KONG -> "HONG KONG|HK|港码|港碼|号|號";
            case INDIA -> "INDIA|IN";
            case BRAZIL -> "BRAZIL|BR|ARO";
            case DIAMETER -> "RU|MM|Ø";
        };
    }

    private static Optional<String> number(String text) {
        Matcher size = NUMBER.matcher(text.equals("1/2") ? "0.5" : text);
        return size.matches()
                ? Optional.of(size.group("whole") + (size.group("half") == null ? "" : ".5"))
                : Optional.empty();
    }

    private static Optional<String> letter(String text) {
        Matcher size = LETTER.matcher(text);
        if (!size.matches()) {
            return Optional.empty();
        }
        String whole = size.group("beyond") == null ? size.group("whole") : "Z+" + size.group("beyond");
        return Optional.of(whole + (size.group("half") == null ? "" : "½"));
    }
}
