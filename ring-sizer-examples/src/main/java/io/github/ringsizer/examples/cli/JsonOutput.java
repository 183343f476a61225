package io.github.ringsizer.examples.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where results go: a file, or standard output. Each is flushed at once, so an interrupted run loses none. */
final class JsonOutput implements Closeable {
    private static final Gson PRETTY = new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create();

    private final PrintWriter writer;
    private final boolean owned;

    private @Nullable String cause;

    private JsonOutput(PrintWriter writer, boolean owned) {
        this.writer = writer;
        this.owned = owned;
    }

    static JsonOutput open(@Nullable Path file, PrintWriter standardOutput) throws IOException {
        if (file == null) {
            return new JsonOutput(standardOutput, false);
        }
        PhotoFiles.makeParents(file);
        return new JsonOutput(new PrintWriter(Files.newBufferedWriter(file)), true);
    }

    /** Sets the {@code fail_detail} of the next result. */
    void explainNext(String detail) {
        cause = detail;
    }

    /** Writes the only result, indented for reading. */
    void document(String json) throws IOException {
        write(PRETTY.toJson(parse(json)));
    }

    /** Writes one of several results on a line, with its file's name. */
    void line(Path photo, String json) throws IOException {
        JsonObject line = parse(json);
        line.addProperty("file", PhotoFiles.name(photo));
        write(line.toString());
    }

    @Override
    public void close() {
        if (owned) {
            writer.close();
        }
    }

    private JsonObject parse(String json) {
        JsonObject result = JsonParser.parseString(json).getAsJsonObject();
        if (cause != null) {
            result.addProperty("fail_detail", cause);
            cause = null;
        }
        return result;
    }

    private void write(String text) throws IOException {
        writer.print(text + "\n");
        if (writer.checkError()) {
            throw new IOException("the output could not be written");
        }
    }
}
