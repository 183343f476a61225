package io.github.ringsizer.examples.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Finds the photos that the command line names, and writes pictures without harm to them. */
final class PhotoFiles {
    /** Formats that the library refuses are listed too, so that such a photo is reported rather than passed over. */
    private static final Set<String> EXTENSIONS = Set.of(
            "jpg", "jpeg", "jpe", "jfif", "png", "webp", "tif", "tiff", "heic", "heif", "avif", "bmp", "gif", "dng");

    private PhotoFiles() {}

    /** The files directly in a folder that have an image extension in any letter case, by name. */
    static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> !Files.isDirectory(file) && hasImageExtension(name(file)))
                    .sorted()
                    .toList();
        }
    }

    /** The photos that {@code --input} names, one by one or by their folder. */
    static List<PhotoFile> named(List<Path> inputs, CommandSpec command) throws IOException {
        List<PhotoFile> photos = new ArrayList<>();
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new ParameterException(command.commandLine(), "No such file or folder: " + input);
            }
            List<Path> files = Files.isDirectory(input) ? in(input) : List.of(input);
            if (files.isEmpty()) {
                throw new ParameterException(command.commandLine(), "No file in " + input + " has an image extension");
            }
            files.forEach(file -> photos.add(new PhotoFile(file, inputs.size() == 1 ? name(file) : file.toString())));
        }
        return photos;
    }

    /** Refuses files to write that are folders, that are each other, or that are to be read. */
    static void requireSafeTargets(
            @Nullable Path output,
            List<Path> pictures,
            List<PhotoFile> photos,
            SizingOptions sizing,
            CommandSpec command)
            throws IOException {
        if (output != null
                && pictures.stream()
                        .anyMatch(picture -> output.toAbsolutePath()
                                .normalize()
                                .equals(picture.toAbsolutePath().normalize()))) {
            throw new ParameterException(command.commandLine(), "--output and --debug name the same file");
        }
        List<Path> sources = Stream.concat(photos.stream().map(PhotoFile::path), sizing.files())
                .toList();
        for (Path target :
                Stream.concat(Stream.ofNullable(output), pictures.stream()).toList()) {
            if (Files.isDirectory(target)) {
                throw new ParameterException(command.commandLine(), target + " is a folder; name a file to write");
            }
            for (Path source : sources) {
                if (isSame(target, source)) {
                    throw new ParameterException(
                            command.commandLine(), "Writing " + target + " would replace a file that is to be read");
                }
            }
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Whether writing {@code target} would destroy {@code existing}. */
    private static boolean isSame(Path target, Path existing) throws IOException {
        return Files.exists(target) && Files.exists(existing) && Files.isSameFile(target, existing);
    }

    static void makeParents(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    private static boolean hasImageExtension(String name) {
        int dot = name.lastIndexOf('.');
        return dot >= 0 && EXTENSIONS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    /** Writes a PNG, or a JPEG where the name says so. */
    static void write(BufferedImage picture, Path file) {
        try {
            makeParents(file);
            try (var stream = Files.newOutputStream(file)) {
                ImageIO.write(picture, name(file).matches("(?is).*\\.jpe?g") ? "jpeg" : "png", stream);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
