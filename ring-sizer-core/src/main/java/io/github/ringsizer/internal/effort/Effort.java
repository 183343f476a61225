package io.github.ringsizer.internal.effort;

import io.github.ringsizer.geometry.Point;
import java.util.List;

/** How much time a stage may take. */
public enum Effort {
    /** For a width. */
    FULL,

    /** For advice on a live frame: the same rules, without the work that only refines a width or seldom finds more. */
    GLANCE;

    /** A stage of our own that can take less time. Plug-ins always do their one job. */
    public interface Adjustable {
        /** A stage of the same kind for a live frame. It looks first at {@code last}, its points in the frame before, if there are any. */
        Object glancing(List<Point> last);
    }

    public static <T> T glancing(Class<T> kind, T stage, List<Point> last) {
        return stage instanceof Adjustable own ? kind.cast(own.glancing(last)) : stage;
    }
}
