package io.github.ringsizer.internal.observe.onnx;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A protocol buffer message, read by field number. */
record Proto(ByteBuffer bytes) {
    private static final int VARINT = 0;
    private static final int DELIMITED = 2;

    List<Proto> messages(int field) {
        return values(field).map(value -> new Proto((ByteBuffer) value)).toList();
    }

    List<String> texts(int field) {
        return values(field)
                .map(value -> StandardCharsets.UTF_8.decode((ByteBuffer) value).toString())
                .toList();
    }

    /** A repeated number that is not packed, as ONNX writes them. */
    int[] ints(int field) {
        return values(field).mapToInt(value -> (Integer) value).toArray();
    }

    float[] asFloats() {
        float[] floats = new float[bytes.remaining() / Float.BYTES];
        bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(floats);
        return floats;
    }

    private Stream<Object> values(int field) {
        Stream.Builder<Object> values = Stream.builder();
        for (ByteBuffer rest = bytes.duplicate(); rest.hasRemaining(); ) {
            int tag = varint(rest);
            int type = tag & 7;
            int number = type == VARINT || type == DELIMITED ? varint(rest) : Float.BYTES;
            if (tag >> 3 == field) {
                values.add(type == VARINT ? number : rest.slice(rest.position(), number));
            }
            rest.position(rest.position() + (type == VARINT ? 0 : number));
        }
        return values.build();
    }

    private static int varint(ByteBuffer rest) {
        byte low = rest.get();
        return low < 0 ? (low & 0x7F) | (varint(rest) << 7) : low;
    }
}
