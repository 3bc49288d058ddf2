package flowgauge.hybrid.queue;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import java.util.stream.IntStream;

/** A stream's way from one host to another. */
public final class StreamPath {
    public final FluidStream stream;
    public final Hop[] hops;

    /** The part of the flow's frames that go this way. */
    public final double share;

    /** The delay through empty queues: sending, propagation, processing and the receiver's jitter. */
    public final double fixedSeconds;

    /** A frame's time on the first link. */
    public final double firstFrameSeconds;

    /** A frame's time on the slowest link. */
    public final double slowestFrameSeconds;

    /** The probability that no link loses a frame. */
    public final double linkSurvival;

    private StreamPath(
            Network network, Fabric fabric, FluidStream stream, int[] ports, double share, double spacingSeconds) {
        this.stream = stream;
        this.share = share;
        this.hops = fabric.lay(stream, ports);
        double fixed = 0;
        double slowest = 0;
        double survival = 1;
        for (int index : ports) {
            Port port = network.ports().get(index);
            double frameSeconds = stream.frameBits / port.link().rateBps();
            fixed += network.processingSeconds(port.from())
                    + frameSeconds
                    + port.link().delaySeconds();
            slowest = Math.max(slowest, frameSeconds);
            survival *= 1 - port.link().loss();
        }
        this.fixedSeconds = fixed
                + meanHoldSeconds(network.scenario().defaults().hostJitterSeconds(), Math.max(slowest, spacingSeconds));
        this.firstFrameSeconds =
                stream.frameBits / network.ports().get(ports[0]).link().rateBps();
        this.slowestFrameSeconds = slowest;
        this.linkSurvival = survival;
    }

    /**
     * Returns the mean time for which jitter holds a frame. As the order is kept, a close-packed frame waits for the
     * longest draw among those before it, whose shortfall from the greatest has a Rayleigh distribution.
     */
    private static double meanHoldSeconds(double jitterSeconds, double spacingSeconds) {
        double packed = jitterSeconds - Math.sqrt(Math.PI * jitterSeconds * spacingSeconds / 2) + spacingSeconds / 2;
        return jitterSeconds > spacingSeconds ? Math.max(jitterSeconds / 2, packed) : jitterSeconds / 2;
    }

    /** Lays a stream along a route. Its frames are never closer than a spacing, nor than its links allow. */
    public static StreamPath forward(
            Network network, Fabric fabric, FluidStream stream, Route route, double spacingSeconds) {
        int[] ports = IntStream.range(0, route.hops()).map(route::port).toArray();
        return new StreamPath(network, fabric, stream, ports, route.share(), spacingSeconds);
    }

    public static StreamPath backward(
            Network network, Fabric fabric, FluidStream stream, Route route, double spacingSeconds) {
        int[] ports = IntStream.range(0, route.hops()).map(route::ackPort).toArray();
        return new StreamPath(network, fabric, stream, ports, route.share(), spacingSeconds);
    }

    /** Returns the delay to set a timer by. */
    public double expectedSeconds() {
        double seconds = fixedSeconds;
        for (Hop hop : hops) {
            seconds += hop.buffer.expectedWaitSeconds();
        }
        return seconds;
    }

    /** Returns the part of its frames that arrive at present. */
    public double deliveredFraction() {
        double fraction = 1;
        for (Hop hop : hops) {
            fraction *= hop.buffer.deliveredFraction();
        }
        return fraction;
    }

    public double sentFrames() {
        return hops[0].offeredFrames();
    }

    public double deliveredFrames() {
        return hops[hops.length - 1].deliveredFrames();
    }

    /** Returns the part of its frames that were lost in the measured time. */
    public double meanLoss() {
        double survival = 1;
        for (Hop hop : hops) {
            survival *= hop.offeredFrames() > 0 ? Math.max(0, 1 - hop.lostFrames() / hop.offeredFrames()) : 1;
        }
        return 1 - survival;
    }

    public double meanDelaySeconds() {
        double seconds = fixedSeconds;
        for (Hop hop : hops) {
            seconds += hop.meanWaitSeconds();
        }
        return seconds;
    }
}
