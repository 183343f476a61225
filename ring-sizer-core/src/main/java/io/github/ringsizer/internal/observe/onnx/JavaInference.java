package io.github.ringsizer.internal.observe.onnx;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * Runs the few operators of our own networks in plain Java, where there is no ONNX Runtime. It is several times slower.
 * The bare numbers are field numbers in ONNX's schema.
 */
final class JavaInference implements Inference {
    /** One array for each channel, row after row. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Maps(float[][] planes, int columns) {
        int rows() {
            return planes[0].length / columns;
        }
    }

    private record Node(List<String> inputs, String output, BinaryOperator<Maps> operator) {}

    private final List<Node> nodes = new ArrayList<>();

    JavaInference(byte[] model) {
        Proto graph = new Proto(ByteBuffer.wrap(model)).messages(7).get(0);
        Map<String, float[]> weights = new HashMap<>();
        graph.messages(5)
                .forEach(tensor -> weights.put(
                        tensor.texts(8).get(0), tensor.messages(9).get(0).asFloats()));
        for (Proto node : graph.messages(1)) {
            String type = node.texts(4).get(0);
            if (!type.equals("Constant")) {
                List<String> inputs = node.texts(1);
                nodes.add(new Node(
                        inputs.subList(0, type.equals("Add") ? 2 : 1),
                        node.texts(2).get(0),
                        operator(type, node, weights)));
            }
        }
    }

    @Override
    public List<float[]> run(float[] input, long[] shape) {
        int area = (int) (shape[2] * shape[3]);
        float[][] planes = new float[(int) shape[1]][];
        Arrays.setAll(planes, channel -> Arrays.copyOfRange(input, channel * area, (channel + 1) * area));
        Maps result = new Maps(planes, (int) shape[3]);
        Map<String, Maps> values = new HashMap<>(Map.of(INPUT, result));
        for (Node node : nodes) {
            List<Maps> operands = node.inputs.stream().map(values::get).toList();
            result = node.operator.apply(operands.get(0), operands.get(operands.size() - 1));
            values.put(node.output, result);
        }
        FloatBuffer flat = FloatBuffer.allocate(result.planes.length * result.planes[0].length);
        Arrays.stream(result.planes).forEach(flat::put);
        return List.of(flat.array());
    }

    @Override
    public void close() {}

    private static BinaryOperator<Maps> operator(String type, Proto node, Map<String, float[]> weights) {
        return switch (type) {
            case "Conv" -> convolution(node, weights);
            case "Relu" ->
                (maps, same) -> inPlace(maps, maps, (plane, unused) -> {
                    for (int i = 0; i < plane.length; i++) {
                        plane[i] = (plane[i] + Math.abs(plane[i])) / 2;
                    }
                });
            case "Add" ->
                (maps, other) -> inPlace(maps, other, (plane, added) -> {
                    for (int i = 0; i < plane.length; i++) {
                        plane[i] += added[i];
                    }
                });
            case "Resize" -> (maps, same) -> doubled(maps);
            default -> throw new IllegalArgumentException("The operator " + type + " is not supported");
        };
    }

    /** The network never reads such an operator's first operand again. */
    private static Maps inPlace(Maps first, Maps second, BiConsumer<float[], float[]> change) {
        IntStream.range(0, first.planes.length)
                .forEach(channel -> change.accept(first.planes[channel], second.planes[channel]));
        return first;
    }

    private static Maps doubled(Maps maps) {
        float[][] planes = new float[maps.planes.length][4 * maps.planes[0].length];
        for (int channel = 0; channel < planes.length; channel++) {
            for (int row = 0, at = 0; row < 2 * maps.rows(); row++) {
                for (int column = 0; column < 2 * maps.columns; column++) {
                    planes[channel][at++] = maps.planes[channel][row / 2 * maps.columns + column / 2];
                }
            }
        }
        return new Maps(planes, 2 * maps.columns);
    }

    /** Padded to keep its size. It sums four shifted copies at a time, in loops of one index, which the JIT vectorises. */
    private static BinaryOperator<Maps> convolution(Proto node, Map<String, float[]> weights) {
        List<float[]> parameters =
                node.texts(1).stream().skip(1).map(weights::get).toList();
        float[] kernel = parameters.get(0);
        float[] bias = parameters.get(1);
        int[] size = attribute(node, "kernel_shape");
        int[] strides = attribute(node, "strides");
        int dilation = attribute(node, "dilations")[0];
        int taps = kernel.length / bias.length;
        return (maps, same) -> {
            float[][] sums = new float[bias.length][maps.planes[0].length / strides[0] / strides[1]];
            float[][] copies = new float[4][sums[0].length];
            IntStream.range(0, bias.length).forEach(channel -> Arrays.fill(sums[channel], bias[channel]));
            for (int tap = 0; tap < taps; tap++) {
                int down = (tap / size[1] % size[0] - size[0] / 2) * dilation;
                int right = (tap % size[1] - size[1] / 2) * dilation;
                shift(maps, tap / size[0] / size[1], down, right, strides, copies[tap % 4]);
                for (int channel = 0; (tap % 4 == 3 || tap == taps - 1) && channel < bias.length; channel++) {
                    int first = channel * taps + tap - tap % 4;
                    accumulate(
                            copies,
                            Arrays.copyOf(Arrays.copyOfRange(kernel, first, first + tap % 4 + 1), 4),
                            sums[channel]);
                }
            }
            return new Maps(sums, maps.columns / strides[1]);
        };
    }

    private static void shift(Maps maps, int channel, int down, int right, int[] strides, float[] copy) {
        float[] plane = maps.planes[channel];
        int columns = maps.columns / strides[1];
        int first = Math.max(0, (strides[1] - 1 - right) / strides[1]);
        int end = Math.min(columns, (maps.columns - right + strides[1] - 1) / strides[1]);
        Arrays.fill(copy, 0);
        for (int at = 0, row = down; at < copy.length && row < maps.rows(); at += columns, row += strides[0]) {
            int from = row * maps.columns + right;
            if (row >= 0 && strides[1] == 1 && first < end) {
                System.arraycopy(plane, from + first, copy, at + first, end - first);
            } else if (row >= 0) {
                for (int column = first; column < end; column++) {
                    copy[at + column] = plane[from + column * strides[1]];
                }
            }
        }
    }

    private static void accumulate(float[][] copies, float[] weights, float[] sum) {
        float[] a = copies[0];
        float[] b = copies[1];
        float[] c = copies[2];
        float[] d = copies[3];
        float p = weights[0];
        float q = weights[1];
        float r = weights[2];
        float s = weights[3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
        }
    }

    private static int[] attribute(Proto node, String name) {
        return node.messages(5).stream()
                .filter(attribute -> attribute.texts(1).contains(name))
                .findAny()
                .orElseThrow()
                .ints(8);
    }
}
