package io.github.ringsizer.internal.observe.decode.heif;

import static org.bytedeco.ffmpeg.global.avcodec.AV_INPUT_BUFFER_PADDING_SIZE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGR24;

import io.github.ringsizer.internal.Refusal;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;

/** Decodes tiles of one size and configuration with FFmpeg, on the calling thread. Use it within a pointer scope. */
final class TileDecoder implements AutoCloseable {
    /** Raises this decoder's messages above any log level, without touching FFmpeg's global one. */
    private static final int SILENT = 128;

    private static final int UNITY_16_16 = 1 << 16;

    private final int width;
    private final int height;
    private final AVCodecContext context;
    private final Optional<Colours> stated;
    private final AVPacket packet;
    private final AVFrame frame;
    private @Nullable SwsContext converter;

    TileDecoder(Codec codec, Optional<Colours> stated, int width, int height) {
        AVCodec decoder = avcodec.avcodec_find_decoder_by_name(codec.decoder);
        if (decoder == null) {
            throw Refusal.unreadable(
                    codec.format + " needs the decoder " + codec.decoder + ", which this FFmpeg lacks");
        }
        context = avcodec.avcodec_alloc_context3(decoder);
        packet = avcodec.av_packet_alloc();
        frame = avutil.av_frame_alloc();
        this.stated = stated;
        this.width = width;
        this.height = height;
    }

    void open(byte[] configuration) {
        context.extradata(new BytePointer(avutil.av_mallocz((long) configuration.length + AV_INPUT_BUFFER_PADDING_SIZE))
                .put(configuration));
        context.extradata_size(configuration.length);
        context.thread_count(1).log_level_offset(SILENT).err_recognition(avcodec.AV_EF_EXPLODE);
        context.max_pixels((long) (width + HeifImage.BLOCK_SLACK) * (height + HeifImage.BLOCK_SLACK));
        require(avcodec.avcodec_open2(context, null, (AVDictionary) null) >= 0);
    }

    /** Writes a tile's blue, green and red bytes at the position of {@code target}, in rows {@code stride} apart. */
    void decode(byte[] tile, BytePointer target, int stride) {
        require(tile.length > 0 && avcodec.av_new_packet(packet, tile.length) >= 0);
        packet.data().put(tile);
        require(avcodec.avcodec_send_packet(context, packet) >= 0 && avcodec.avcodec_send_packet(context, null) >= 0);
        avcodec.av_packet_unref(packet);
        require(avcodec.avcodec_receive_frame(context, frame) >= 0
                && frame.width() >= width
                && frame.height() >= height);
        require((frame.flags() & AVFrame.AV_FRAME_FLAG_CORRUPT) == 0 && frame.decode_error_flags() == 0);
        avcodec.avcodec_flush_buffers(context);
        convert(target, stride);
    }

    @Override
    public void close() {
        swscale.sws_freeContext(converter);
        avutil.av_frame_free(frame);
        avcodec.av_packet_free(packet);
        avcodec.avcodec_free_context(context);
    }

    private void convert(BytePointer target, int stride) {
        Colours stream = new Colours(frame.colorspace(), frame.color_range() == avutil.AVCOL_RANGE_JPEG);
        Colours colours = stated.map(container -> container.over(stream)).orElse(stream);
        int format = pixelFormat(colours);
        require(format != avutil.AV_PIX_FMT_NONE);
        converter = swscale.sws_getCachedContext(
                converter,
                width,
                height,
                format,
                width,
                height,
                AV_PIX_FMT_BGR24,
                swscale.SWS_BILINEAR,
                null,
                null,
                (DoublePointer) null);
        require(converter != null);
        IntPointer matrix = swscale.sws_getCoefficients(colours.matrix());
        swscale.sws_setColorspaceDetails(
                converter, matrix, colours.fullRange() ? 1 : 0, matrix, 1, 0, UNITY_16_16, UNITY_16_16);
        require(swscale.sws_scale(
                        converter,
                        frame.data(),
                        frame.linesize(),
                        0,
                        height,
                        new PointerPointer<>(target, null, null, null),
                        new IntPointer(stride, 0, 0, 0))
                == height);
    }

    /** FFmpeg's formats also imply a range, and whether there is a matrix. Both must follow {@code colours} instead. */
    private int pixelFormat(Colours colours) {
        String name = avutil.av_get_pix_fmt_name(frame.format()).getString().replace("yuvj", "yuv");
        return avutil.av_get_pix_fmt(
                colours.matrix() == Colours.IDENTITY
                        ? name.replace("yuv444p", "gbrp")
                        : name.replace("gbrp", "yuv444p"));
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw Refusal.unreadable("The HEIF file's picture data is corrupt");
        }
    }
}
