package org.pointsman.web.server;

/**
 * The share of the heap that jobs may fill, and what they have reserved of it. A job that would not fit is refused
 * before it builds anything, since a full heap makes all jobs collect garbage long past their time limits.
 */
final class MemoryBudget {
    /** The rest is for the collector's young generation, the bodies that are arriving, and the server itself. */
    private static final double HEAP_SHARE = 0.6;

    /** The bytes that one byte of a request takes as text and as a parsed tree, measured on compact JSON timetables. */
    private static final int BYTES_PER_BYTE = 16;

    /** The bytes that a train takes in the model, the engine's tables, the plan and its picture, measured on plain stops. */
    private static final int BYTES_PER_TRAIN = 6000;

    private final long total;
    private long reserved;

    MemoryBudget(long heapBytes) {
        total = (long) (heapBytes * HEAP_SHARE);
    }

    /** What one job has reserved. Closing it gives that back. */
    final class Reservation implements AutoCloseable {
        private long own;

        void addText(long bytes) {
            add(BYTES_PER_BYTE * bytes);
        }

        void addTrains(int trains) {
            add((long) BYTES_PER_TRAIN * trains);
        }

        private void add(long bytes) {
            synchronized (MemoryBudget.this) {
                if (own + bytes > total) {
                    throw new HttpRefusal(
                            503,
                            "limit",
                            "the job needs about " + ((own + bytes) >> 20) + " MB, and the server's heap has room for "
                                    + (total >> 20)
                                    + " MB. Send fewer trains, or start the server with more, as by JAVA_OPTS=-Xmx4g.");
                } else if (reserved + bytes > total) {
                    throw new HttpRefusal(
                            503,
                            "busy",
                            "the jobs that are running leave too little memory for this one. Try again shortly.");
                }
                own += bytes;
                reserved += bytes;
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                reserved -= own;
                own = 0;
            }
        }
    }

    Reservation open() {
        return new Reservation();
    }
}
