package flowgauge.fct;

import flowgauge.engine.EngineException;
import flowgauge.engine.Run;
import flowgauge.engine.RunProgress;
import java.util.PriorityQueue;

/** The clock and the events of one run. */
final class EventList {
    private record Event(double seconds, long order, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return seconds < other.seconds ? -1 : seconds > other.seconds ? 1 : Long.compare(order, other.order);
        }
    }

    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final long startedNanos = System.nanoTime();
    private final Run run;
    private long scheduled;
    private double now;

    EventList(Run run) {
        this.run = run;
    }

    double now() {
        return now;
    }

    boolean isMeasuring() {
        return now >= run.warmupSeconds();
    }

    void at(double seconds, Runnable action) {
        events.add(new Event(seconds, scheduled++, action));
    }

    /** Runs the events before a time, and then stands at it. */
    void runUntil(double seconds) {
        while (!events.isEmpty() && events.peek().seconds() < seconds) {
            Event event = events.remove();
            now = event.seconds();
            event.action().run();
            if ((event.order() & 0xffff) == 0) {
                checkClock();
            }
        }
        now = seconds;
    }

    double elapsedSeconds() {
        return (double) (System.nanoTime() - startedNanos) / 1e9;
    }

    private void checkClock() {
        RunProgress.listener().accept(now);
        if (Thread.currentThread().isInterrupted() || elapsedSeconds() > run.timeoutSeconds()) {
            throw new EngineException(
                    "the model ran out of time or was interrupted; allow it longer or shorten the run");
        }
    }
}
