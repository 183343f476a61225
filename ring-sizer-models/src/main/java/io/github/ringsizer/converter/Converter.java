package io.github.ringsizer.converter;

import static io.github.ringsizer.converter.OnnxGraph.attribute;
import static io.github.ringsizer.converter.OnnxGraph.listAttribute;

import io.github.ringsizer.converter.TfliteModel.Operator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Translates the operators that the hand networks use. Four-dimensional values change from NHWC to NCHW. */
final class Converter {
    private static final int ADD = 0;
    private static final int CONCATENATION = 2;
    private static final int CONV_2D = 3;
    private static final int DEPTHWISE_CONV_2D = 4;
    private static final int DEQUANTIZE = 6;
    private static final int FULLY_CONNECTED = 9;
    private static final int LOGISTIC = 14;
    private static final int MAX_POOL_2D = 17;
    private static final int RESHAPE = 22;
    private static final int RESIZE_BILINEAR = 23;
    private static final int PAD = 34;
    private static final int MEAN = 40;
    private static final int PRELU = 54;

    private static final int NO_ACTIVATION = 0;
    private static final int RELU6 = 3;
    private static final int SAME_PADDING = 0;

    private final TfliteModel model;
    private final OnnxGraph graph = new OnnxGraph();
    private final Map<Integer, String> values = new HashMap<>();
    private final Map<Integer, Integer> halfPrecisionSources = new HashMap<>();

    private Converter(TfliteModel model) {
        this.model = model;
    }

    static byte[] toOnnx(TfliteModel model) {
        return new Converter(model).convert();
    }

    private byte[] convert() {
        values.put(model.input(), graph.input(channelsFirst(model.shape(model.input()))));
        for (Operator operator : model.operators()) {
            if (operator.code() == DEQUANTIZE) {
                halfPrecisionSources.put(operator.output(), operator.inputs()[0]);
            } else {
                values.put(operator.output(), translate(operator));
            }
        }
        for (int output : model.outputs()) {
            graph.output(value(output), model.shape(output));
        }
        return graph.toModel();
    }

    private String translate(Operator operator) {
        int[] inputs = operator.inputs();
        String first = value(inputs[0]);
        int[] shape = model.shape(operator.output());
        return switch (operator.code()) {
            case CONV_2D ->
                activated(convolution(operator, false), operator.options().byteField(3));
            case DEPTHWISE_CONV_2D ->
                activated(convolution(operator, true), operator.options().byteField(4));
            case ADD ->
                activated(
                        graph.node("Add", List.of(first, value(inputs[1]))),
                        operator.options().byteField(0));
            case PRELU -> leaky(first, weights(inputs[1]));
            case MAX_POOL_2D -> maxPool(operator);
            case PAD -> widened(first, model.shape(inputs[0])[3], model.ints(inputs[1]));
            case RESIZE_BILINEAR -> resize(first, channelsFirst(shape));
            case RESHAPE -> graph.node("Reshape", List.of(channelsLast(inputs[0]), graph.longs(shape)));
            case CONCATENATION ->
                graph.node(
                        "Concat",
                        Arrays.stream(inputs).mapToObj(this::value).toList(),
                        attribute("axis", operator.options().intField(0)));
            case MEAN -> graph.node("Flatten", List.of(graph.node("GlobalAveragePool", List.of(first))));
            case FULLY_CONNECTED ->
                activated(
                        graph.node(
                                "Gemm",
                                List.of(first, constant(inputs[1]), constant(inputs[2])),
                                attribute("transB", 1)),
                        operator.options().byteField(0));
            case LOGISTIC -> graph.node("Sigmoid", List.of(first));
            default -> throw new IllegalArgumentException("TFLite operator " + operator.code() + " is not supported");
        };
    }

    private String convolution(Operator operator, boolean depthwise) {
        int[] inputs = operator.inputs();
        // TFLite keeps kernels as OHWI, and depthwise ones as 1HWO; moving the last axis forward serves both.
        int[] shape = model.shape(inputs[1]);
        float[] source = weights(inputs[1]);
        float[] kernel = new float[source.length];
        int taps = shape[1] * shape[2];
        for (int i = 0; i < source.length; i++) {
            int filter = i / (taps * shape[3]);
            kernel[(filter * shape[3] + i % shape[3]) * taps + i / shape[3] % taps] = source[i];
        }
        int[] kernelShape = depthwise ? new int[] {shape[3], 1, shape[1], shape[2]} : channelsFirst(shape);
        return graph.node(
                "Conv",
                List.of(value(inputs[0]), graph.floats(kernel, kernelShape), constant(inputs[2])),
                attribute("group", depthwise ? shape[3] : 1),
                strides(operator),
                padding(operator, shape[1], shape[2]));
    }

    /**
     * PReLU, as x + (1 - slope) relu(-x). ONNX Runtime keeps convolutions in a blocked layout, and would leave and enter it
     * around each PRelu node, which takes longer than the extra arithmetic.
     */
    private String leaky(String input, float[] slopes) {
        float[] negated = new float[slopes.length];
        float[] lifts = new float[slopes.length];
        for (int channel = 0; channel < slopes.length; channel++) {
            negated[channel] = -1;
            lifts[channel] = 1 - slopes[channel];
        }
        String belowZero = graph.node("Relu", List.of(scaled(input, negated)));
        return graph.node("Add", List.of(scaled(belowZero, lifts), input));
    }

    private String scaled(String input, float[] factors) {
        return graph.node(
                "Conv",
                List.of(input, graph.floats(factors, factors.length, 1, 1, 1)),
                attribute("group", factors.length));
    }

    private String maxPool(Operator operator) {
        int height = operator.options().intField(4);
        int width = operator.options().intField(3);
        return graph.node(
                "MaxPool",
                List.of(value(operator.inputs()[0])),
                listAttribute("kernel_shape", height, width),
                strides(operator),
                padding(operator, height, width));
    }

    private static Message strides(Operator operator) {
        return listAttribute(
                "strides", operator.options().intField(2), operator.options().intField(1));
    }

    /** SAME padding puts an odd pixel at the bottom and the right. */
    private Message padding(Operator operator, int kernelHeight, int kernelWidth) {
        FlatTable options = operator.options();
        if (options.byteField(0) != SAME_PADDING) {
            return listAttribute("pads", 0, 0, 0, 0);
        }
        int[] in = model.shape(operator.inputs()[0]);
        int[] out = model.shape(operator.output());
        int rows = Math.max(0, (out[1] - 1) * options.intField(2) + kernelHeight - in[1]);
        int columns = Math.max(0, (out[2] - 1) * options.intField(1) + kernelWidth - in[2]);
        return listAttribute("pads", rows / 2, columns / 2, rows - rows / 2, columns - columns / 2);
    }

    /** Appends channels of zeros by a convolution, which unlike Pad stays in the blocked layout. */
    private String widened(String input, int channels, int[] padding) {
        int added = padding[padding.length - 1];
        if (Arrays.stream(padding).sum() != added) {
            throw new IllegalArgumentException("Only padding after the last channel is supported");
        }
        float[] identity = new float[(channels + added) * channels];
        for (int channel = 0; channel < channels; channel++) {
            identity[channel * channels + channel] = 1;
        }
        return graph.node("Conv", List.of(input, graph.floats(identity, channels + added, channels, 1, 1)));
    }

    private String resize(String input, int[] size) {
        String unused = graph.floats(new float[0], 0);
        return graph.node(
                "Resize",
                List.of(input, unused, unused, graph.longs(size)),
                attribute("mode", "linear"),
                attribute("coordinate_transformation_mode", "half_pixel"));
    }

    private String activated(String input, int activation) {
        return switch (activation) {
            case NO_ACTIVATION -> input;
            case RELU6 ->
                graph.node("Clip", List.of(input, graph.floats(new float[] {0}), graph.floats(new float[] {6})));
            default -> throw new IllegalArgumentException("TFLite activation " + activation + " is not supported");
        };
    }

    private String channelsLast(int tensor) {
        return model.shape(tensor).length == 4
                ? graph.node("Transpose", List.of(value(tensor)), listAttribute("perm", 0, 2, 3, 1))
                : value(tensor);
    }

    private static int[] channelsFirst(int[] shape) {
        return new int[] {shape[0], shape[3], shape[1], shape[2]};
    }

    private String constant(int tensor) {
        return graph.floats(weights(tensor), model.shape(tensor));
    }

    private float[] weights(int tensor) {
        return model.floats(halfPrecisionSources.getOrDefault(tensor, tensor));
    }

    private String value(int tensor) {
        return Objects.requireNonNull(values.get(tensor), () -> "Tensor " + tensor + " is used before it is made");
    }
}
