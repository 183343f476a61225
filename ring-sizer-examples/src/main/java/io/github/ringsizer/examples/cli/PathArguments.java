package io.github.ringsizer.examples.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.TypeConversionException;

/**
 * Turns an argument into a path. In an ASCII locale, as in many containers, the JVM garbles other letters in arguments
 * but can still list such files, so they are found by their garbled names.
 */
final class PathArguments {
    private PathArguments() {}

    static Path parse(String argument) throws IOException {
        if (argument.isEmpty()) {
            throw new TypeConversionException("the path is empty");
        }
        try {
            return Path.of(argument);
        } catch (InvalidPathException garbled) {
            Path path = Path.of(argument.startsWith("/") ? "/" : ".");
            for (String name : argument.split("/", -1)) {
                path = name.matches("[ -~]*") ? path.resolve(name) : listed(path, name);
            }
            return path;
        }
    }

    private static Path listed(Path folder, String name) throws IOException {
        try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            List<Path> matches =
                    entries.filter(entry -> PhotoFiles.name(entry).equals(name)).toList();
            if (matches.size() != 1) {
                throw new TypeConversionException("this locale cannot spell '" + name + "'; set LC_ALL=C.UTF-8");
            }
            return matches.get(0);
        }
    }
}
