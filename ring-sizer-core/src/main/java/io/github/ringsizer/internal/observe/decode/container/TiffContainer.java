package io.github.ringsizer.internal.observe.decode.container;

/** The first image of a TIFF file. */
public final class TiffContainer implements Container {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS_PER_SAMPLE = 258;
    private static final int STRIP_OFFSETS = 273;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_LENGTHS = 279;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_LENGTHS = 325;

    private final byte[] file;

    public TiffContainer(byte[] file) {
        this.file = file;
    }

    @Override
    public Header header() {
        TiffDirectory tags = TiffDirectory.first(Bytes.of(file));
        RawFiles.requireDeveloped(tags);
        long width = tags.number(WIDTH, 0);
        long height = tags.number(HEIGHT, 0);
        double bytesPerPixel =
                Math.max(4, tags.number(SAMPLES_PER_PIXEL, 1)) * Math.max(1, tags.number(BITS_PER_SAMPLE, 8) / 8.0);
        // The decoder holds one strip or tile beside the image, and a tile may claim to be the larger.
        double piece = (double) tags.number(TILE_WIDTH, width)
                * tags.number(TILE_HEIGHT, Math.min(height, tags.number(ROWS_PER_STRIP, height)));
        return new Header(
                width,
                height,
                bytesPerPixel * (1 + piece / width / height),
                Exif.read(Bytes.of(file)).turnedBy(Exif.UPRIGHT));
    }

    @Override
    public void requireWhole() {
        TiffDirectory tags = TiffDirectory.first(Bytes.of(file));
        boolean tiled = tags.number(TILE_WIDTH, 0) > 0;
        var offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS).iterator();
        var lengths = tags.numbers(tiled ? TILE_LENGTHS : STRIP_LENGTHS).iterator();
        while (offsets.hasNext() && lengths.hasNext()) {
            if (offsets.nextLong() + lengths.nextLong() > file.length) {
                throw Bytes.truncated();
            }
        }
    }
}
