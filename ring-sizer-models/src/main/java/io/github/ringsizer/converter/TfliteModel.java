package io.github.ringsizer.converter;

import java.nio.ByteBuffer;
import java.util.List;

/** The first graph of a TFLite file. The bare numbers are field numbers in TFLite's schema. */
final class TfliteModel {
    private static final int FLOAT16 = 1;

    /** One operator of the graph. */
    static final class Operator {
        private final int code;
        private final FlatTable table;

        private Operator(int code, FlatTable table) {
            this.code = code;
            this.table = table;
        }

        int code() {
            return code;
        }

        int[] inputs() {
            return table.ints(1);
        }

        int output() {
            return table.ints(2)[0];
        }

        FlatTable options() {
            return table.table(4);
        }
    }

    private final FlatTable graph;
    private final List<FlatTable> codes;
    private final List<FlatTable> tensors;
    private final List<FlatTable> buffers;

    TfliteModel(byte[] file) {
        FlatTable model = FlatTable.root(file);
        codes = model.tables(1);
        graph = model.tables(2).get(0);
        buffers = model.tables(4);
        tensors = graph.tables(0);
    }

    int input() {
        return graph.ints(1)[0];
    }

    int[] outputs() {
        return graph.ints(2);
    }

    List<Operator> operators() {
        return graph.tables(3).stream()
                .map(table -> {
                    // The code moved from a byte field to an int field; a file may fill either.
                    FlatTable code = codes.get(table.intField(0));
                    return new Operator(Math.max(code.byteField(0), code.intField(3)), table);
                })
                .toList();
    }

    int[] shape(int tensor) {
        return tensors.get(tensor).ints(0);
    }

    int[] ints(int tensor) {
        ByteBuffer data = data(tensor);
        int[] values = new int[data.remaining() / Integer.BYTES];
        data.asIntBuffer().get(values);
        return values;
    }

    float[] floats(int tensor) {
        ByteBuffer data = data(tensor);
        boolean half = tensors.get(tensor).byteField(1) == FLOAT16;
        float[] values = new float[data.remaining() / (half ? Short.BYTES : Float.BYTES)];
        for (int i = 0; i < values.length; i++) {
            values[i] = half ? widen(data.getShort()) : data.getFloat();
        }
        return values;
    }

    /** A finite IEEE 754 half-precision number as a float. */
    static float widen(short half) {
        int exponent = half >> 10 & 0x1F;
        int fraction = half & 0x3FF;
        float magnitude =
                exponent == 0 ? Math.scalb((float) fraction, -24) : Math.scalb(1024f + fraction, exponent - 25);
        return half < 0 ? -magnitude : magnitude;
    }

    private ByteBuffer data(int tensor) {
        return buffers.get(tensors.get(tensor).intField(2)).bytes(0);
    }
}
