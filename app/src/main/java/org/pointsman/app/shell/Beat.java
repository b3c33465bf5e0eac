package org.pointsman.app.shell;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Does something at even intervals until it is stopped, on a thread that does not keep the program alive. */
final class Beat {
    private final CountDownLatch stopped = new CountDownLatch(1);

    void start(long millis, Runnable action) {
        Thread thread = new Thread(() -> repeat(millis, action), "progress");
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        stopped.countDown();
    }

    private void repeat(long millis, Runnable action) {
        try {
            while (!stopped.await(millis, TimeUnit.MILLISECONDS)) {
                action.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
