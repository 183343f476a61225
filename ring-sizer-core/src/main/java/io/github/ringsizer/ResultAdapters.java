package io.github.ringsizer;

import com.google.gson.JsonElement;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.stored.ResultReader;

/** Has Gson write and read the results as our own JSON. */
final class ResultAdapters {
    private ResultAdapters() {}

    static final class OfMeasurement extends TreeAdapter<Measurement> {
        @Override
        protected JsonElement toTree(Measurement value) {
            return value.tree();
        }

        @Override
        protected Measurement fromTree(JsonElement json) {
            return Measurement.read(Fields.of(json));
        }
    }

    static final class OfCombined extends TreeAdapter<CombinedMeasurement> {
        @Override
        protected JsonElement toTree(CombinedMeasurement value) {
            return value.tree();
        }

        @Override
        protected CombinedMeasurement fromTree(JsonElement json) {
            return CombinedMeasurement.read(Fields.of(json));
        }
    }

    static final class OfComparison extends TreeAdapter<MethodComparison> {
        @Override
        protected JsonElement toTree(MethodComparison value) {
            return value.tree();
        }

        @Override
        protected MethodComparison fromTree(JsonElement json) {
            return new MethodComparison(ResultReader.comparison(Fields.of(json)));
        }
    }

    static final class OfPreview extends TreeAdapter<Preview> {
        @Override
        protected JsonElement toTree(Preview value) {
            return value.tree();
        }

        @Override
        protected Preview fromTree(JsonElement json) {
            throw new IllegalArgumentException("A preview is for the moment, and cannot be read back");
        }
    }
}
