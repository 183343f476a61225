package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonObject;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.StoredText;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every result has: a hint, and JSON that keeps whatever a later release stored in it. */
abstract class JsonResult {
    private final Optional<StoredText> stored;

    JsonResult(Optional<StoredText> stored) {
        this.stored = stored;
    }

    /** The JSON of what the getters hold, with each photo's own result written by {@code shot}. */
    abstract JsonObject write(Function<Measurement, JsonObject> shot);

    abstract Optional<String> liveHintCode();

    abstract Optional<String> sentence(String code, Locale locale);

    /** {@return the code of the fail reason or warning that the hint is for} */
    public Optional<String> hintCode() {
        // A stored code comes first, since a later release may have chosen a better hint.

        return stored.flatMap(StoredText::hintCode).or(this::liveHintCode);
    }

    /** {@return one English sentence that a shopper can act on, for a failure or else the first warning} */
    public Optional<String> hint() {
        return stored.flatMap(StoredText::hint).or(() -> hint(Locale.ENGLISH));
    }

    /**
     * {@return the hint in a language, or in English where there is no bundle for it; the translations are model-written}
     *
     * @param locale the shopper's
     */
    public Optional<String> hint(Locale locale) {
        return hintCode().flatMap(code -> sentence(code, locale)).or(() -> stored.flatMap(StoredText::hint));
    }

    /** {@return this result as one line of JSON; it holds no times, so the same photos always give the same text} */
    public String toJson() {
        return tree().toString();
    }

    /**
     * {@return the same JSON as {@link #toJson()}, with every hint in another language}
     *
     * @param locale as for {@link #hint(Locale)}
     */
    public String toJson(Locale locale) {
        return tree(locale).toString();
    }

    @Override
    public String toString() {
        return toJson();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonResult that && knownTree().equals(that.knownTree());
    }

    @Override
    public int hashCode() {
        return knownTree().hashCode();
    }

    JsonObject tree() {
        JsonObject known = write(Measurement::tree);
        return stored.map(text -> text.tree(known)).orElse(known);
    }

    JsonObject tree(Locale locale) {
        JsonObject json = tree();
        hint(locale).ifPresent(sentence -> json.addProperty("hint", sentence));
        return json;
    }

    JsonObject knownTree() {
        return write(Measurement::knownTree);
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }
}
