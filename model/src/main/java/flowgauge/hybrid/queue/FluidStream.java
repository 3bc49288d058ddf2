package flowgauge.hybrid.queue;

import org.jspecify.annotations.Nullable;

/** Frames of one size from one flow: its data on one route or multicast tree, or its ACKs on one route. */
public final class FluidStream {
    public final double frameBits;
    final int trafficClass;

    /** The sender to tell of drops, or null if nothing reacts to them. */
    public final @Nullable DropListener sender;

    /** Frames a second that enter the first hop. */
    public double sending;

    /** The inverse of the time in which the sender's rate follows the queues, or 0 if it ignores them. */
    public double stiffness;

    /** The relative growth of {@link #sending} in a second. */
    public double trend;

    /** Frames a second by which its windows grow. */
    public double growth;

    /** The part of its frames from exposed connections: those that are not yet waiting to notice a drop. */
    public double exposedShare;

    /** The number of its connections that are below their window cap, and so send unevenly. */
    public double probing;

    public FluidStream(double frameBits, int trafficClass, @Nullable DropListener sender) {
        this.frameBits = frameBits;
        this.trafficClass = trafficClass;
        this.sender = sender;
    }
}
