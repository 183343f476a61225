package io.github.ringsizer.converter;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** Puts the ONNX files into the build's output, converting them unless the cache has them. */
public final class BuildModels {
    private BuildModels() {}

    /** Takes the output folder, the converter's source folder, the cache folder and, optionally, a local tarball. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path output = Files.createDirectories(Path.of(args[0]));
        Path cache = Files.createDirectories(Path.of(args[2]));
        // Keyed by the converter's source, which also pins the package, so a change to either converts anew.
        Path converted = Files.createDirectories(cache.resolve(fingerprint(Path.of(args[1]))));
        boolean hasLocalTarball = args.length > 3 && args[3] != null && !args[3].isBlank();
        for (HandsPackage.Network network : HandsPackage.Network.values()) {
            Path model = converted.resolve(network.onnxName());
            if (hasLocalTarball || !Files.exists(model)) {
                HandsPackage source =
                        hasLocalTarball ? HandsPackage.open(Path.of(args[3])) : HandsPackage.fetch(cache, "npm");
                Path partial = Files.createTempFile(converted, "model", ".part");
                Files.write(partial, Converter.toOnnx(new TfliteModel(source.tflite(network))));
                Files.move(partial, model, StandardCopyOption.ATOMIC_MOVE);
            }
            Files.write(output.resolve(network.onnxName()), Files.readAllBytes(model));
        }
    }

    private static String fingerprint(Path sources) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Files.copy(file, all);
            }
        }
        return HandsPackage.sha256(all.toByteArray()).substring(0, 16);
    }
}
