package flowgauge.fct;

import flowgauge.units.Wire;
import java.util.stream.Stream;

/** The queues that a connection's data passes, and those of its ACKs. */
final class Way {
    static final double ACK_BITS = 8.0 * Wire.ACK_BYTES;

    final EventList events;
    final Inlet[] data;
    final Inlet[] acks;
    final double acksPerFrame;
    private final boolean scheduled;

    Way(EventList events, Inlet[] data, Inlet[] acks, double acksPerFrame) {
        this.events = events;
        this.data = data;
        this.acks = acks;
        this.acksPerFrame = acksPerFrame;
        scheduled = Stream.concat(Stream.of(data), Stream.of(acks)).anyMatch(hop -> hop.port.lone == null);
    }

    /** Returns what a frame sent now takes to the receiver, without the waits of {@link #afterSchedulers}. */
    double delaySeconds(double frameBits) {
        return crossing(data, frameBits);
    }

    double ackSeconds() {
        return crossing(acks, ACK_BITS);
    }

    /** Returns the probability that a frame sent now, or its answer, is lost. */
    double roundTripLoss() {
        double kept = 1;
        for (int hop = 0; hop < data.length; hop++) {
            kept *= data[hop].keptPart() * acks[hop].keptPart();
        }
        return 1 - kept;
    }

    /**
     * Acts once each queue of a path that shares its port has served what it holds when the frame gets there. Other
     * classes come and go meanwhile, so that wait cannot be told in advance.
     */
    void afterSchedulers(Inlet[] path, int from, Runnable action) {
        for (int hop = from; scheduled && hop < path.length; hop++) {
            Inlet inlet = path[hop];
            if (inlet.port.lone == null) {
                int next = hop + 1;
                inlet.port.advanceTo(events.now());
                await(inlet, inlet.queue.admittedBits(), events.now(), () -> afterSchedulers(path, next, action));
                return;
            }
        }
        action.run();
    }

    private void await(Inlet inlet, double aheadBits, double sinceSeconds, Runnable action) {
        inlet.port.advanceTo(events.now());
        double leftBits = aheadBits - (inlet.queue.admittedBits() - inlet.queue.bits);
        if (leftBits < ACK_BITS) {
            action.run();
        } else {
            // A starved queue is looked at less and less often.
            double seconds = Math.max(leftBits / inlet.linkBps, (events.now() - sinceSeconds) / 16);
            events.at(events.now() + seconds, () -> await(inlet, aheadBits, sinceSeconds, action));
        }
    }

    private double crossing(Inlet[] path, double frameBits) {
        double seconds = 0;
        for (Inlet hop : path) {
            seconds += hop.waitSeconds(events.now()) + frameBits * hop.bitSeconds + hop.latencySeconds;
        }
        return seconds;
    }
}
