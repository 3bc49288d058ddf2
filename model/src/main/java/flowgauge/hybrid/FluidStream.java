package flowgauge.hybrid;

import org.jspecify.annotations.Nullable;

/** Frames of one size from one flow: its data on one route or multicast tree, or its ACKs on one route. */
final class FluidStream {
    final double frameBits;
    final int trafficClass;

    /** The sender to tell of drops, or null if nothing reacts to them. */
    final @Nullable TcpSource sender;

    /** Frames a second that enter the first hop. */
    double sending;

    /** The inverse of the time in which the sender's rate follows the queues, or 0 if it ignores them. */
    double stiffness;

    /** The relative growth of {@link #sending} in a second. */
    double trend;

    /** Frames a second by which its windows grow. */
    double growth;

    /** The part of its frames from exposed connections: those that are not yet waiting to notice a drop. */
    double exposedShare;

    /** The number of its connections that are below their window cap, and so send unevenly. */
    double probing;

    FluidStream(double frameBits, int trafficClass, @Nullable TcpSource sender) {
        this.frameBits = frameBits;
        this.trafficClass = trafficClass;
        this.sender = sender;
    }
}
