package io.github.ringsizer.internal.observe.decode.heif;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_HEVC;
import static org.bytedeco.ffmpeg.global.avcodec.AV_INPUT_BUFFER_PADDING_SIZE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGR24;

import io.github.ringsizer.internal.Refusal;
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

/** Decodes HEVC tiles of one size and configuration with FFmpeg, on the calling thread. Use it within a pointer scope. */
final class HevcDecoder implements AutoCloseable {
    /** A tile is coded in whole blocks of up to 64 pixels, so the decoder's own size may exceed the stated one. */
    private static final int BLOCK_SLACK = 128;

    /** Raises this decoder's messages above any log level, without touching FFmpeg's global one. */
    private static final int SILENT = 128;

    private static final int UNITY_16_16 = 1 << 16;

    private final int width;
    private final int height;
    private final AVCodecContext context =
            avcodec.avcodec_alloc_context3(avcodec.avcodec_find_decoder(AV_CODEC_ID_HEVC));
    private final AVPacket packet = avcodec.av_packet_alloc();
    private final AVFrame frame = avutil.av_frame_alloc();
    private @Nullable SwsContext converter;

    HevcDecoder(int width, int height) {
        this.width = width;
        this.height = height;
    }

    void open(byte[] configuration) {
        context.extradata(new BytePointer(avutil.av_mallocz((long) configuration.length + AV_INPUT_BUFFER_PADDING_SIZE))
                .put(configuration));
        context.extradata_size(configuration.length);
        context.thread_count(1).log_level_offset(SILENT).err_recognition(avcodec.AV_EF_EXPLODE);
        context.max_pixels((long) (width + BLOCK_SLACK) * (height + BLOCK_SLACK));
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
        // The full-range format is deprecated and warns; the range is given below instead.
        int format = frame.format() == avutil.AV_PIX_FMT_YUVJ420P ? avutil.AV_PIX_FMT_YUV420P : frame.format();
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
        IntPointer matrix = swscale.sws_getCoefficients(frame.colorspace());
        swscale.sws_setColorspaceDetails(
                converter,
                matrix,
                frame.color_range() == avutil.AVCOL_RANGE_JPEG ? 1 : 0,
                matrix,
                1,
                0,
                UNITY_16_16,
                UNITY_16_16);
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

    private static void require(boolean sound) {
        if (!sound) {
            throw Refusal.unreadable("The HEIC file's picture data is corrupt");
        }
    }
}
