package io.github.ringsizer.internal.effort;

/** How much time a stage may take. */
public enum Effort {
    /** For a width. */
    FULL,

    /** For advice on a live frame: the same rules, without the work that only refines a width or seldom finds more. */
    GLANCE;

    /** A stage of our own that can be told its effort. Plug-ins always do their one job. */
    public interface Adjustable {
        /** A stage of the same kind, which shares whatever this one holds. */
        Object at(Effort effort);
    }

    public <T> T applyTo(Class<T> kind, T stage) {
        return stage instanceof Adjustable own ? kind.cast(own.at(this)) : stage;
    }
}
