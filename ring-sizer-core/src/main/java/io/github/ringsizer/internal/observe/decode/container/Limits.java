package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.result.FailReason;
import java.util.function.Predicate;

/** What a photo may cost. Each check throws a refusal that names the figure and the limit. */
public record Limits(long maxBytes, long maxPixels, long maxDecodeBytes, Predicate<String> allowsMediaType) {
    public Limits(long maxBytes, long maxPixels, long maxDecodeBytes) {
        this(maxBytes, maxPixels, maxDecodeBytes, type -> true);
    }

    public void checkMediaType(String type) {
        if (!allowsMediaType.test(type)) {
            throw Refusal.unreadable("Files of type " + type + " are not allowed here");
        }
    }

    public void checkBytes(long bytes) {
        check(bytes <= maxBytes, "The file is over the limit of " + maxBytes + " bytes");
    }

    public void checkPixels(long width, long height) {
        check(
                (double) width * height <= maxPixels,
                "The image has " + width + " x " + height + " pixels; the limit is " + maxPixels);
    }

    public void check(Header header) {
        checkPixels(header.width(), header.height());
        long needed = header.decodeBytes();
        check(needed <= maxDecodeBytes, "Decoding needs " + needed + " bytes; the limit is " + maxDecodeBytes);
    }

    private static void check(boolean within, String detail) {
        if (!within) {
            throw new Refusal(FailReason.IMAGE_TOO_LARGE, detail);
        }
    }
}
