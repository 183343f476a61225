package io.github.ringsizer.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LoadingThreadTest {
    @Test
    void anInterruptIsKeptFromTheLoadingAndForTheCaller() {
        Thread.currentThread().interrupt();

        boolean loadingSawIt = LoadingThread.call(Thread::interrupted);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(loadingSawIt).isFalse();
    }

    @Test
    void failuresReachTheCallerUnwrapped() {
        Error error = new UnsatisfiedLinkError();
        RuntimeException exception = new IllegalStateException();

        assertThatThrownBy(() -> LoadingThread.call(() -> {
                    throw error;
                }))
                .isSameAs(error);
        assertThatThrownBy(() -> LoadingThread.call(() -> {
                    throw exception;
                }))
                .isSameAs(exception);
    }
}
