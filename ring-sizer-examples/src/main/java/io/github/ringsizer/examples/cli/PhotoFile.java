package io.github.ringsizer.examples.cli;

import java.nio.file.Path;

/** A photo to measure, and what the output calls it. */
record PhotoFile(Path path, String name) {}
