package io.github.ringsizer.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.function.Function;

/** Has Gson write a type as our own JSON, nulls included, whatever that Gson's settings. */
public abstract class TreeAdapter<T> extends TypeAdapter<T> {
    private final Function<T, JsonElement> toTree;
    private final Function<JsonElement, T> fromTree;

    /** {@code fromTree} throws {@link IllegalArgumentException} for a tree that is no such value. */
    protected TreeAdapter(Function<T, JsonElement> toTree, Function<JsonElement, T> fromTree) {
        this.toTree = toTree;
        this.fromTree = fromTree;
    }

    @Override
    public final void write(JsonWriter out, T value) throws IOException {
        boolean nulls = out.getSerializeNulls();
        out.setSerializeNulls(true);
        try {
            Trees.GSON.getAdapter(JsonElement.class).write(out, toTree.apply(value));
        } finally {
            out.setSerializeNulls(nulls);
        }
    }

    @Override
    public final T read(JsonReader in) throws IOException {
        return fromTree.apply(Trees.GSON.getAdapter(JsonElement.class).read(in));
    }
}
