package flowgauge.fct;

/**
 * The traffic that reaches one queue over one link. It is no faster than that link, so a row of equal links queues a
 * flow once, not at each.
 */
final class Inlet {
    final FluidPort port;
    final FluidQueue queue;
    final double linkBps;

    /** The propagation, processing and mean jitter after the port. */
    final double latencySeconds;

    private final double mostBps;
    private int streams;
    private double offeredBps;
    private double offeredFps;
    private double passedBps;
    private double passedFps;

    Inlet(FluidPort port, FluidQueue queue, double mostBps, double latencySeconds) {
        this.port = port;
        this.queue = queue;
        this.mostBps = mostBps;
        this.latencySeconds = latencySeconds;
        linkBps = port.port.link().rateBps();
    }

    /** Adds a stream, or with negative rates takes it away. */
    void add(double now, double bps, double fps) {
        port.advanceTo(now);
        streams += bps > 0 ? 1 : -1;
        offeredBps = streams == 0 ? 0 : offeredBps + bps;
        offeredFps = streams == 0 ? 0 : offeredFps + fps;
        double part = offeredBps > mostBps ? mostBps / offeredBps : 1;
        queue.arrivingBps = Math.max(0, queue.arrivingBps + (part * offeredBps - passedBps));
        queue.arrivingFps = Math.max(0, queue.arrivingFps + (part * offeredFps - passedFps));
        passedBps = part * offeredBps;
        passedFps = part * offeredFps;
        port.reschedule();
    }

    /** Returns the rate at which one of its streams leaves the port. */
    double departureBps(double streamBps) {
        return queue.departureBps(Math.min(streamBps, streamBps * passedBps / offeredBps));
    }

    /** Returns what a frame that arrives now waits: a lone FIFO's backlog, or the rest of somebody else's frame. */
    double waitSeconds(double now) {
        port.advanceTo(now);
        boolean alone = port.queues.length == 1;
        double others =
                Math.min(1, Math.max(0, alone ? queue.arrivingBps - passedBps : linkBps - queue.serviceBps) / linkBps);
        return Math.max(alone ? queue.delaySeconds() : 0, others * queue.frameBits / linkBps / 2);
    }

    /** Returns the probability that a frame gets through, as of the last {@link #waitSeconds}. */
    double keptPart() {
        return (1 - port.port.link().loss()) * (queue.full ? Math.min(1, queue.serviceBps / queue.arrivingBps) : 1);
    }
}
