package io.github.ringsizer.internal.observe.onnx;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Chooses the ONNX Runtime. A process can hold only one: Microsoft's build and JavaCPP's give their libraries and JNI
 * functions the same names, and a mixture crashes the JVM. Both jars carry {@code ai.onnxruntime}, so we follow
 * whichever copy of that the application gets.
 */
public final class Runtimes {
    private Runtimes() {}

    public static Inference open(byte[] model) {
        Class<?> loader = nativesLoader();
        if (usesJavaCpp(loader)) {
            return new GuardedInference(new PresetInference(model));
        }
        Runtimes.class.getModule().addReads(loader.getModule());
        return new GuardedInference(new MicrosoftInference(model));
    }

    private static Class<?> nativesLoader() {
        try {
            return Class.forName("ai.onnxruntime.OnnxRuntime", false, Runtimes.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "ONNX Runtime is missing: add org.bytedeco:onnxruntime or com.microsoft.onnxruntime:onnxruntime; on the module path, also pass --add-modules ALL-MODULE-PATH.",
                    e);
        }
    }

    /** Searches the class file: initialising the class would load natives, and a shaded jar hides its origin. */
    private static boolean usesJavaCpp(Class<?> loader) {
        try (InputStream code = loader.getResourceAsStream(loader.getSimpleName() + ".class")) {
            return code == null || new String(code.readAllBytes(), StandardCharsets.ISO_8859_1).contains("/javacpp/");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
