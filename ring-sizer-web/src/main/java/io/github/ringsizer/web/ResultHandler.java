package io.github.ringsizer.web;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.RingMeasurement;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Hands the shop each result on the server, so that an order can be tied to one that never passed through the client. */
@FunctionalInterface
public interface ResultHandler {
    /**
     * Takes one finger's result from {@code /measure} or {@code /views}, on the request's thread. The element measures four fingers at
     * once, so this is then called up to four times. Refusals are not handed over. If it throws, the request fails with status 500.
     *
     * @param result has a width; a single photo's comes as a combination of that one
     * @param request for its user, session and headers; its body has been read
     * @return text that identifies the stored result and cannot be guessed, which the element carries into its form; or null for none
     */
    @Nullable
    String handle(CombinedMeasurement result, HttpServletRequest request);

    /**
     * Takes a result from {@code /ring}, as {@link #handle} takes a finger's. By default it stores nothing.
     *
     * @param result has a size
     * @param request for its user, session and headers
     * @return the stored result's reference, or null for none
     */
    default @Nullable String handleRing(RingMeasurement result, HttpServletRequest request) {
        return null;
    }
}
