package io.github.ringsizer.converter;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Builds an ONNX model. The bare numbers are field numbers in ONNX's schema. */
final class OnnxGraph {
    private static final int IR_VERSION = 6;
    private static final int OPSET = 11;
    private static final int TENSOR_FLOAT = 1;
    private static final int TENSOR_INT64 = 7;
    private static final int ATTRIBUTE_INT = 2;
    private static final int ATTRIBUTE_STRING = 3;
    private static final int ATTRIBUTE_INTS = 7;

    private final Message graph = new Message().text(2, "mediapipe");
    private int names;

    static Message attribute(String name, int value) {
        return new Message().text(1, name).number(3, value).number(20, ATTRIBUTE_INT);
    }

    static Message attribute(String name, String value) {
        return new Message().text(1, name).text(4, value).number(20, ATTRIBUTE_STRING);
    }

    static Message listAttribute(String name, int... values) {
        return new Message().text(1, name).numbers(8, values).number(20, ATTRIBUTE_INTS);
    }

    String input(int... shape) {
        graph.message(11, described("image", shape));
        return "image";
    }

    void output(String value, int... shape) {
        graph.message(12, described(value, shape));
    }

    /** Adds a node and returns the name of its result. */
    String node(String operator, List<String> inputs, Message... attributes) {
        String result = "v" + names++;
        Message node = new Message().text(2, result).text(4, operator);
        inputs.forEach(input -> node.text(1, input));
        Arrays.stream(attributes).forEach(attribute -> node.message(5, attribute));
        graph.message(1, node);
        return result;
    }

    String floats(float[] values, int... shape) {
        ByteBuffer data = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(values);
        return constant(new Message().numbers(1, shape).number(2, TENSOR_FLOAT).bytes(9, data.array()));
    }

    String longs(int... values) {
        return constant(
                new Message().number(1, values.length).number(2, TENSOR_INT64).numbers(7, values));
    }

    byte[] toModel() {
        return new Message()
                .number(1, IR_VERSION)
                .text(2, "ring-sizer")
                .message(7, graph)
                .message(8, new Message().number(2, OPSET))
                .toBytes();
    }

    private String constant(Message tensor) {
        String name = "c" + names++;
        graph.message(5, tensor.text(8, name));
        return name;
    }

    private static Message described(String name, int[] shape) {
        Message dimensions = new Message();
        Arrays.stream(shape).forEach(size -> dimensions.message(1, new Message().number(1, size)));
        Message tensor = new Message().number(1, TENSOR_FLOAT).message(2, dimensions);
        return new Message().text(1, name).message(2, new Message().message(1, tensor));
    }
}
