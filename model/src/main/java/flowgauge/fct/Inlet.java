package flowgauge.fct;

/**
 * The traffic that reaches one queue over one link. It is no faster than that link, so a row of equal links queues a
 * flow once, not at each.
 */
final class Inlet {
    final FluidPort port;
    final FluidQueue queue;
    final double linkBps;
    final double bitSeconds;
    final double linkKeeps;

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
        bitSeconds = 1 / linkBps;
        linkKeeps = 1 - port.port.link().loss();
    }

    /** Adds a stream, or with negative rates takes it away. */
    void add(double now, double bps, double fps) {
        port.advanceTo(now);
        streams += bps > 0 ? 1 : -1;
        offeredBps = streams == 0 ? 0 : offeredBps + bps;
        offeredFps = streams == 0 ? 0 : offeredFps + fps;
        double part = offeredBps > mostBps ? mostBps / offeredBps : 1;
        queue.arrivingBps += part * offeredBps - passedBps;
        queue.arrivingFps += part * offeredFps - passedFps;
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
        boolean alone = port.lone != null;
        double othersBps = alone ? queue.arrivingBps - passedBps : linkBps - queue.serviceBps;
        double residual = othersBps <= 0
                ? 0
                : (othersBps < linkBps ? othersBps * bitSeconds : 1) * queue.frameBits * bitSeconds / 2;
        return (alone && queue.bits > 0) ? Math.max(queue.delaySeconds(), residual) : residual;
    }

    /** Returns the probability that a frame gets through, as of the last {@link #waitSeconds}. */
    double keptPart() {
        return linkKeeps
                * ((queue.full && queue.arrivingBps > queue.serviceBps) ? queue.serviceBps / queue.arrivingBps : 1);
    }
}
