package io.github.ringsizer.internal.observe.decode.container;

import io.github.ringsizer.internal.Refusal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Bounds-checked reads from part of an untrusted file. Reading past the end is a refusal, not an exception. */
public final class Bytes {
    private final ByteBuffer buffer;

    private Bytes(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    public static Bytes of(byte[] file) {
        return new Bytes(ByteBuffer.wrap(file));
    }

    static Refusal truncated() {
        return Refusal.unreadable("The file is truncated: it ends before the image does");
    }

    public int length() {
        return buffer.limit();
    }

    /** A big-endian view of a range. */
    public Bytes slice(long from, long length) {
        return new Bytes(buffer.slice(checked(from, length), (int) length));
    }

    public Bytes from(long offset) {
        return slice(offset, length() - offset);
    }

    Bytes littleEndian() {
        return new Bytes(buffer.slice().order(ByteOrder.LITTLE_ENDIAN));
    }

    public int u8(long at) {
        return Byte.toUnsignedInt(buffer.get(checked(at, 1)));
    }

    public int u16(long at) {
        return Short.toUnsignedInt(buffer.getShort(checked(at, 2)));
    }

    public long u32(long at) {
        return Integer.toUnsignedLong(buffer.getInt(checked(at, 4)));
    }

    /** A big-endian number of any size; one of no bytes is zero. */
    public long number(long at, int size) {
        long number = 0;
        for (int i = 0; i < size; i++) {
            number = (number << 8) | u8(at + i);
        }
        return number;
    }

    public String text(long at, int size) {
        return new String(slice(at, size).toArray(), StandardCharsets.ISO_8859_1);
    }

    public byte[] toArray() {
        byte[] copy = new byte[length()];
        buffer.get(0, copy);
        return copy;
    }

    /** Whether the bytes at an offset spell {@code text}, one byte a character. */
    public boolean has(long at, String text) {
        return at >= 0
                && at + text.length() <= length()
                && IntStream.range(0, text.length()).allMatch(i -> u8(at + i) == text.charAt(i));
    }

    private int checked(long at, long size) {
        if (at < 0 || size < 0 || at > length() - size) {
            throw truncated();
        }
        return (int) at;
    }
}
