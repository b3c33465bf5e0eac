package org.pointsman.common.progress;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs an action at even intervals until it is closed, on a thread that does not keep the program alive. */
public final class Ticker implements AutoCloseable {
    private final CountDownLatch closed = new CountDownLatch(1);

    /** The first run comes after {@code delay}. */
    public void start(Duration delay, Duration interval, Runnable action) {
        Thread thread = new Thread(() -> repeat(delay, interval, action), "progress");
        thread.setDaemon(true);
        thread.start();
    }

    public boolean isClosed() {
        return closed.getCount() == 0;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void repeat(Duration delay, Duration interval, Runnable action) {
        try {
            for (Duration pause = delay; !closed.await(pause.toMillis(), TimeUnit.MILLISECONDS); pause = interval) {
                action.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
