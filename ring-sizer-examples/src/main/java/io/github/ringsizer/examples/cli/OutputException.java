package io.github.ringsizer.examples.cli;

/** A result or a picture could not be written. */
final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutputException(String why) {
        super("the output could not be written: " + why);
    }
}
