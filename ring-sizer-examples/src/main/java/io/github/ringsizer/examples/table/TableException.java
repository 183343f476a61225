package io.github.ringsizer.examples.table;

/** A table cannot be used. The message names the file, the line, the value and the fix. */
public final class TableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TableException(String message) {
        super(message);
    }
}
