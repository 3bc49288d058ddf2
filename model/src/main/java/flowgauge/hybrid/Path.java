package flowgauge.hybrid;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import java.util.stream.IntStream;

/** A stream's way from one host to another. */
final class Path {
    final Stream stream;
    final Hop[] hops;

    /** The part of the flow's frames that go this way. */
    final double share;

    /** The delay through empty queues: sending, propagation, processing and the receiver's jitter. */
    final double fixedSeconds;

    /** A frame's time on the first link. */
    final double firstFrameSeconds;

    /** A frame's time on the slowest link. */
    final double slowestFrameSeconds;

    /** The probability that no link loses a frame. */
    final double linkSurvival;

    private Path(Network network, Fabric fabric, Stream stream, int[] ports, double share) {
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
        this.fixedSeconds = fixed + network.scenario().defaults().hostJitterSeconds() / 2;
        this.firstFrameSeconds =
                stream.frameBits / network.ports().get(ports[0]).link().rateBps();
        this.slowestFrameSeconds = slowest;
        this.linkSurvival = survival;
    }

    static Path forward(Network network, Fabric fabric, Stream stream, Route route) {
        int[] ports = IntStream.range(0, route.hops()).map(route::port).toArray();
        return new Path(network, fabric, stream, ports, route.share());
    }

    static Path backward(Network network, Fabric fabric, Stream stream, Route route) {
        int[] ports = IntStream.range(0, route.hops()).map(route::ackPort).toArray();
        return new Path(network, fabric, stream, ports, route.share());
    }

    /** Returns the delay to set a timer by. */
    double expectedSeconds() {
        double seconds = fixedSeconds;
        for (Hop hop : hops) {
            seconds += hop.buffer.expectedWaitSeconds();
        }
        return seconds;
    }

    /** Returns the part of its frames that arrive at present. */
    double deliveredFraction() {
        double fraction = 1;
        for (Hop hop : hops) {
            fraction *= hop.buffer.deliveredFraction();
        }
        return fraction;
    }

    double sentFrames() {
        return hops[0].offeredFrames();
    }

    double deliveredFrames() {
        return hops[hops.length - 1].deliveredFrames();
    }

    /** Returns the part of its frames that were lost in the measured time. */
    double meanLoss() {
        double survival = 1;
        for (Hop hop : hops) {
            survival *= hop.offeredFrames() > 0 ? Math.max(0, 1 - hop.lostFrames() / hop.offeredFrames()) : 1;
        }
        return 1 - survival;
    }

    double meanDelaySeconds() {
        double seconds = fixedSeconds;
        for (Hop hop : hops) {
            seconds += hop.meanWaitSeconds();
        }
        return seconds;
    }
}
