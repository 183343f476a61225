package io.github.ringsizer.examples.server;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.RingSizer;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Admits a request, reads its photos into memory and hands them to a route. They are the body, or a form's files. */
record UploadHandler(Route route, Priority priority, RingSizer sizer, Gate gate, int maxBytes) implements Handler {
    /** A refused body is read up to this many times the limit; beyond that, the connection is dropped. */
    private static final long MOST_DISCARDED_UPLOADS = 4;

    /** Checks a request's parameters before its body is read, and gives the work to do on its photos. */
    interface Route {
        Function<List<byte[]>, Answer> prepare(Context context);
    }

    @Override
    public void handle(Context context) throws IOException, InterruptedException {
        try {
            admitted(context, route.prepare(context)).sendTo(context);
        } catch (Rejection rejection) {
            refuse(context, rejection);
        }
    }

    private Answer admitted(Context context, Function<List<byte[]>, Answer> work)
            throws IOException, InterruptedException {
        long most = Math.min(maxBytes, gate.mostBytes());
        long stated = context.req().getContentLengthLong();
        if (stated > most) {
            throw Rejection.tooLarge();
        }
        long room = stated < 0 ? most : stated;
        if (!gate.tryEnter(priority, room)) {
            throw Rejection.busy();
        }
        try {
            List<byte[]> photos = read(context, (int) room);
            return gate.workers().work(priority, () -> work.apply(photos));
        } finally {
            gate.leave(priority, room);
        }
    }

    private List<byte[]> read(Context context, int room) throws IOException {
        byte[] body = context.req().getInputStream().readNBytes(room + 1);
        if (body.length > room) {
            throw Rejection.tooLarge();
        }
        return context.isMultipartFormData() ? Forms.files(body, context.req().getContentType()) : List.of(body);
    }

    private void refuse(Context context, Rejection rejection) {
        // An empty file's result gives every answer the same keys.
        JsonObject json =
                JsonParser.parseString(sizer.measure(new byte[0]).toJson()).getAsJsonObject();
        json.add("fail_detail", JsonNull.INSTANCE);
        json.add("finger", JsonNull.INSTANCE);
        json.addProperty("fail_reason", rejection.reason);
        json.addProperty("hint", rejection.hint.apply(Languages.of(context)));
        json.addProperty("hint_code", rejection.reason);
        if (priority == Priority.PREVIEW) {
            json.addProperty("ready", false);
            json.addProperty("cue", rejection.reason);
        }
        if (rejection.status == HttpStatus.SERVICE_UNAVAILABLE) {
            context.header("Retry-After", "2");
        }
        discardBody(context);
        new Answer(rejection.status, json).sendTo(context);
    }

    /** A browser reads no answer until it has sent everything, so a body of any likely size is read and dropped. */
    private void discardBody(Context context) {
        if (context.header("Expect") == null) {
            try {
                context.req().getInputStream().skipNBytes(MOST_DISCARDED_UPLOADS * maxBytes);
            } catch (IOException ended) {
                // The usual case: the body is shorter than that.
            }
        }
    }
}
