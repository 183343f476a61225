package io.github.ringsizer.internal.observe.decode.heif;

import io.github.ringsizer.internal.natives.Natives;
import io.github.ringsizer.internal.observe.decode.pixels.Reducer;
import io.github.ringsizer.internal.observe.decode.pixels.StoredImage;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerScope;

/** A HEIF picture's rows, decoded one row of tiles at a time. It is loaded only once FFmpeg is known to be there. */
final class HeifRows implements Reducer.Rows {
    /** FFmpeg's vector code writes a little past the end of each row. */
    private static final int ROW_SLACK_BYTES = 256;

    private final HeifImage image;
    private final int stride;
    private final BytePointer band;
    private int tileRow = -1;

    private HeifRows(HeifImage image) {
        this.image = image;
        stride = 3 * image.columns() * image.tileWidth() + ROW_SLACK_BYTES;
        band = new BytePointer((long) stride * image.tileHeight());
    }

    @SuppressWarnings("try")
    static StoredImage decode(HeifImage image) {
        Natives.load(avcodec.class);
        Natives.load(swscale.class);

        try (PointerScope scope = new PointerScope()) {
            return Reducer.read(image.crop().width(), image.crop().height(), new HeifRows(image), image.exif());
        }
    }

    @Override
    public void read(int row, byte[] bgr) {
        int y = row + image.crop().top();
        if (y / image.tileHeight() != tileRow) {
            tileRow = y / image.tileHeight();
            IntStream.range(0, image.columns()).forEach(this::decodeTile);
        }
        band.position((long) stride * (y % image.tileHeight())
                        + 3L * image.crop().left())
                .get(bgr);
    }

    /** Each tile gets a decoder of its own, since each may have its own configuration. */
    private void decodeTile(int column) {
        long tile = image.tiles().get(tileRow * image.columns() + column);
        try (TileDecoder decoder =
                new TileDecoder(image.codec(), image.colours(tile), image.tileWidth(), image.tileHeight())) {
            decoder.open(Box.require(image.items().properties(tile), image.codec().configurationBox)
                    .toArray());
            decoder.decode(image.items().data(tile), band.position(3L * column * image.tileWidth()), stride);
        }
    }
}
