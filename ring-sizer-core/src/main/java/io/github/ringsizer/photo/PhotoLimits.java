package io.github.ringsizer.photo;

import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.observe.decode.container.Limits;
import io.github.ringsizer.result.FailReason;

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
        return new PhotoLimits(new Limits(maxBytes, maxPixels(), maxDecodeBytes()));
    }

    /**
     * {@return these limits with another for width times height}
     *
     * @param maxPixels the new limit
     */
    public PhotoLimits withMaxPixels(long maxPixels) {
        Require.positive("maxPixels", (double) maxPixels);
        return new PhotoLimits(new Limits(maxBytes(), maxPixels, maxDecodeBytes()));
    }

    /**
     * {@return these limits with another for the native memory that a full-size decode needs, in bytes}
     *
     * @param maxDecodeBytes the new limit
     */
    public PhotoLimits withMaxDecodeBytes(long maxDecodeBytes) {
        Require.positive("maxDecodeBytes", (double) maxDecodeBytes);
        return new PhotoLimits(new Limits(maxBytes(), maxPixels(), maxDecodeBytes));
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
