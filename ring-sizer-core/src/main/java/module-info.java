/** Measures a finger in a photo of a hand beside a bank card. Start at {@link io.github.ringsizer.RingSizer}. */
@SuppressWarnings("requires-automatic")
module io.github.ringsizer {
    requires transitive java.desktop;
    requires transitive org.bytedeco.opencv;
    requires static transitive org.jspecify;
    requires static com.fasterxml.jackson.annotation;
    requires static org.bytedeco.ffmpeg;
    // Static, so that an application can put Microsoft's build in its place.
    requires static org.bytedeco.onnxruntime;
    requires com.google.gson;
    requires ejml.core;
    requires ejml.ddense;
    requires io.github.ringsizer.models;
    requires org.slf4j;

    exports io.github.ringsizer;
    exports io.github.ringsizer.card;
    exports io.github.ringsizer.confidence;
    exports io.github.ringsizer.edge;
    exports io.github.ringsizer.geometry;
    exports io.github.ringsizer.hand;
    exports io.github.ringsizer.photo;
    exports io.github.ringsizer.result;
    exports io.github.ringsizer.size;

    // Jackson and Gson reach the results' JSON form through members that are not API.
    opens io.github.ringsizer;
    opens io.github.ringsizer.size;
}
