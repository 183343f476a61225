package io.github.ringsizer.internal.observe.decode.container;

import java.util.stream.IntStream;

/** A JPEG's frame header. An MCU is the smallest piece of the picture that holds whole blocks of every component. */
record JpegFrame(Bytes payload) {
    /** In samples. */
    private static final int BLOCK_SIDE = 8;

    int width() {
        return payload.u16(3);
    }

    int height() {
        return payload.u16(1);
    }

    int components() {
        return payload.u8(5);
    }

    int id(int component) {
        return payload.u8(6 + 3L * component);
    }

    int mcuCount() {
        return ((width() - 1) / (BLOCK_SIDE * maxAcross()) + 1) * ((height() - 1) / (BLOCK_SIDE * maxDown()) + 1);
    }

    private int blocksPerMcu(int component) {
        return across(component) * down(component);
    }

    double samplesPerPixel() {
        return (double) IntStream.range(0, components()).map(this::blocksPerMcu).sum() / (maxAcross() * maxDown());
    }

    private int across(int component) {
        return payload.u8(7 + 3L * component) >> 4;
    }

    private int down(int component) {
        return payload.u8(7 + 3L * component) & 0xF;
    }

    private int maxAcross() {
        return IntStream.range(0, components()).map(this::across).reduce(1, Math::max);
    }

    private int maxDown() {
        return IntStream.range(0, components()).map(this::down).reduce(1, Math::max);
    }
}
