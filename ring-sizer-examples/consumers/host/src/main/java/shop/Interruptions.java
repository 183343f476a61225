package shop;

import java.io.IOException;
import java.util.concurrent.FutureTask;

/** Cancelled requests that happen to be the first, and so unpack the natives. */
final class Interruptions {
    private Interruptions() {}

    static void pending() throws IOException {
        Thread.currentThread().interrupt();
        firstCalls();
        Steps.check(Thread.interrupted(), "The interrupt was swallowed");
    }

    static void repeated() throws Exception {
        FutureTask<Boolean> calls = new FutureTask<>(() -> {
            firstCalls();
            return Thread.interrupted();
        });
        Thread request = new Thread(calls);
        request.start();
        while (!calls.isDone()) {
            request.interrupt();
            Thread.sleep(2);
        }
        Steps.check(calls.get(), "The interrupt was swallowed");
    }

    private static void firstCalls() throws IOException {
        Steps.measure("hand.jpg");
        Steps.measure("sample.heic");
    }
}
