package io.github.ringsizer.photo;

import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.observe.decode.Decoder;
import io.github.ringsizer.internal.observe.decode.container.Limits;
import io.github.ringsizer.result.FailReason;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** What one photo may cost. A photo over a limit is refused with {@link FailReason#IMAGE_TOO_LARGE}. Immutable. */
public final class PhotoLimits {
    private static final PhotoLimits DEFAULTS = new PhotoLimits(new Limits(100L << 20, 250_000_000, 700L << 20));

    /** A file is held in one array. */
    private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8L;

    private final Limits limits;

    private PhotoLimits(Limits limits) {
        this.limits = limits;
    }

    /** {@return 100 MiB of file, 250 million pixels and 700 MiB to decode, which admit a 200 MP phone JPEG} */
    public static PhotoLimits defaults() {
        return DEFAULTS;
    }

    /**
     * {@return these limits with another for the file's size in bytes, from 1 to just under 2 GiB}
     *
     * @param maxBytes the new limit
     */
    public PhotoLimits withMaxBytes(long maxBytes) {
        Require.between("maxBytes", (double) maxBytes, 1, (double) LARGEST_ARRAY);
        return new PhotoLimits(new Limits(maxBytes, maxPixels(), maxDecodeBytes(), limits.allowsMediaType()));
    }

    /**
     * {@return these limits with another for width times height}
     *
     * @param maxPixels the new limit
     */
    public PhotoLimits withMaxPixels(long maxPixels) {
        Require.positive("maxPixels", (double) maxPixels);
        return new PhotoLimits(new Limits(maxBytes(), maxPixels, maxDecodeBytes(), limits.allowsMediaType()));
    }

    /**
     * {@return these limits with another for the native memory that a full-size decode needs, in bytes}
     *
     * @param maxDecodeBytes the new limit
     */
    public PhotoLimits withMaxDecodeBytes(long maxDecodeBytes) {
        Require.positive("maxDecodeBytes", (double) maxDecodeBytes);
        return new PhotoLimits(new Limits(maxBytes(), maxPixels(), maxDecodeBytes, limits.allowsMediaType()));
    }

    /**
     * {@return these limits with only some formats allowed} Any other file is refused as {@link FailReason#IMAGE_UNREADABLE} before a
     * native decoder sees it. By default all are allowed.
     *
     * @param mediaTypes of {@code image/jpeg}, {@code image/png}, {@code image/webp}, {@code image/tiff}, {@code image/bmp}, {@code image/heic} and {@code image/avif}
     * @throws IllegalArgumentException if there is none, or another
     */
    public PhotoLimits withMediaTypes(Collection<String> mediaTypes) {
        Set<String> allowed = Set.copyOf(mediaTypes);
        if (allowed.isEmpty() || !Decoder.knownMediaTypes().containsAll(allowed)) {
            throw new IllegalArgumentException(
                    "Allow one or more of " + Decoder.knownMediaTypes() + ", not " + mediaTypes);
        }
        return new PhotoLimits(new Limits(maxBytes(), maxPixels(), maxDecodeBytes(), allowed::contains));
    }

    /** {@return the media types that these limits allow and that there is a decoder for, as a file picker needs them} */
    public List<String> mediaTypes() {
        return Decoder.mediaTypes().stream().filter(limits.allowsMediaType()).toList();
    }

    /**
     * {@return the native memory that decoding a file at full size will take, in bytes, by its header} It is 0 for a baseline JPEG,
     * and for a file that will be refused.
     *
     * @param file an encoded image
     */
    public long decodeBytes(byte[] file) {
        return Decoder.decodeBytes(file, limits);
    }

    /** {@return the limit on the file's size in bytes} */
    public long maxBytes() {
        return limits.maxBytes();
    }

    /** {@return the limit on width times height} */
    public long maxPixels() {
        return limits.maxPixels();
    }

    /** {@return the limit on native memory for formats decoded at full size, which baseline JPEG is not} */
    public long maxDecodeBytes() {
        return limits.maxDecodeBytes();
    }

    Limits limits() {
        return limits;
    }
}
