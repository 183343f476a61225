package io.github.ringsizer.internal.observe.onnx;

import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Makes closing wait for the runs under way, and refuses later ones: freeing a running session crashes the JVM. */
final class GuardedInference implements Inference {
    private final Inference session;
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private boolean closed;

    GuardedInference(Inference session) {
        this.session = session;
    }

    @Override
    public List<float[]> run(float[] input, long[] shape) {
        lock.readLock().lock();
        try {
            if (closed) {
                throw new IllegalStateException("The hand landmarker is closed");
            }
            return session.run(input, shape);
        } finally {
            lock.readLock().unlock();
        }
    }

    @Override
    public void close() {
        lock.writeLock().lock();
        try {
            if (!closed) {
                closed = true;
                session.close();
            }
        } finally {
            lock.writeLock().unlock();
        }
    }
}
