package io.github.ringsizer.testing;

import static io.github.ringsizer.testing.Uploads.joined;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;

/** Small AVIF files of flat tiles, put together box by box. */
public final class Avifs {
    public static final int TILE_SIDE = 64;

    private Avifs() {}

    /** A square of one colour, given as 8-bit Y, Cb and Cr. Its stream says BT.709 in the limited range. */
    public static byte[] tile(String pixelFormat, int side, int... samples) {
        int format = avutil.av_get_pix_fmt(pixelFormat);
        AVCodecContext context = avcodec.avcodec_alloc_context3(avcodec.avcodec_find_encoder_by_name("libaom-av1"));
        context.width(side).height(side).pix_fmt(format).thread_count(1).time_base(avutil.av_make_q(1, 1));
        context.colorspace(avutil.AVCOL_SPC_BT709)
                .color_range(avutil.AVCOL_RANGE_MPEG)
                .log_level_offset(128);
        avutil.av_opt_set(context.priv_data(), "crf", "1", 0);
        avutil.av_opt_set(context.priv_data(), "cpu-used", "8", 0);
        assertThat(avcodec.avcodec_open2(context, null, (AVDictionary) null)).isZero();
        AVFrame frame = avutil.av_frame_alloc().width(side).height(side).format(format);
        avutil.av_frame_get_buffer(frame, 0);
        for (int plane = 0; plane < 3; plane++) {
            int rows = plane > 0 && pixelFormat.contains("420") ? side / 2 : side;
            ByteBuffer data = ByteBuffer.allocate(frame.linesize(plane) * rows).order(ByteOrder.LITTLE_ENDIAN);
            while (data.hasRemaining()) {
                data.putShort((short) (samples[plane] * (pixelFormat.endsWith("10le") ? 4 : 0x101)));
            }
            frame.data(plane).put(data.array());
        }
        AVPacket packet = avcodec.av_packet_alloc();
        avcodec.avcodec_send_frame(context, frame);
        avcodec.avcodec_send_frame(context, null);
        assertThat(avcodec.avcodec_receive_packet(context, packet)).isZero();
        byte[] tile = new byte[packet.size()];
        packet.data().get(tile);
        avcodec.av_packet_free(packet);
        avutil.av_frame_free(frame);
        avcodec.avcodec_free_context(context);
        return tile;
    }

    public static byte[] nclx(int matrix, boolean fullRange) {
        return box("colr", text("nclx"), shorts(1, 13, matrix), new byte[] {(byte) (fullRange ? 0x80 : 0)});
    }

    public static byte[] quarterTurnAnticlockwise() {
        return box("irot", new byte[] {1});
    }

    /**
     * One tile as a plain picture, or several as a grid of one row, with EXIF that states 26 mm and a half turn. The
     * main picture's properties are associated in a second {@code ipma} box.
     */
    public static byte[] file(String brand, List<byte[]> tiles, byte[]... properties) {
        int count = tiles.size();
        List<byte[]> items = new ArrayList<>(tiles);
        items.add(joined(new byte[4], Uploads.exif(3)));
        if (count > 1) {
            items.add(shorts(0, count - 1, count * TILE_SIDE, TILE_SIDE));
        }
        byte[] type = box("ftyp", text(brand), new byte[4], text("avifmif1"));
        int dataStart = type.length + meta(items, count, 0, properties).length + 8;
        return joined(type, meta(items, count, dataStart, properties), box("mdat", items.toArray(byte[][]::new)));
    }

    private static byte[] meta(List<byte[]> items, int tiles, int dataStart, byte[]... properties) {
        int primary = tiles > 1 ? items.size() : 1;
        byte[] types = shorts(0, 0, items.size());
        byte[] places = shorts(0, 0, 0x4400, items.size());
        byte[] tileIds = shorts(primary, tiles);
        byte[] ofTiles = shorts(0, 0, 0, tiles);
        int at = dataStart;
        for (int id = 1; id <= items.size(); id++) {
            String type = id <= tiles ? "av01" : id == tiles + 1 ? "Exif" : "grid";
            types = joined(types, box("infe", shorts(0x200, 0, id, 0), text(type + "\0")));
            places = joined(places, shorts(id, 0, 1, 0, at, 0, items.get(id - 1).length));
            at += items.get(id - 1).length;
            if (id <= tiles) {
                tileIds = joined(tileIds, shorts(id));
                ofTiles = joined(ofTiles, shorts(id), new byte[] {2, 1, 2});
            }
        }
        byte[] ofPrimary = joined(shorts(0, 1, 0, 1, primary), new byte[] {(byte) (1 + properties.length)});
        for (int i = 0; i <= properties.length; i++) {
            ofPrimary = joined(ofPrimary, shorts(3 + i));
        }
        byte[] pool = box(
                "ipco",
                box("av1C", shorts(0x8100, 0x0C00)),
                box("ispe", shorts(0, 0, 0, TILE_SIDE, 0, TILE_SIDE)),
                box("ispe", shorts(0, 0, 0, tiles * TILE_SIDE, 0, TILE_SIDE)),
                joined(properties));
        return box(
                "meta",
                new byte[4],
                box("pitm", shorts(0, 0, primary)),
                box("iinf", types),
                box("iloc", places),
                box("iref", new byte[4], tiles > 1 ? box("dimg", tileIds) : new byte[0]),
                box("iprp", pool, box("ipma", ofTiles), box("ipma", ofPrimary)));
    }

    private static byte[] box(String type, byte[]... parts) {
        byte[] body = joined(parts);
        return joined(shorts(0, body.length + 8), text(type), body);
    }

    private static byte[] shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
        for (int value : values) {
            bytes.putShort((short) value);
        }
        return bytes.array();
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
