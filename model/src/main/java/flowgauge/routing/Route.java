package flowgauge.routing;

/** The ports that a flow's data crosses. Its ACKs cross their reverses, backwards. */
public final class Route {
    private final int[] ports;
    private final double share;

    Route(int[] ports, double share) {
        this.ports = ports;
        this.share = share;
    }

    public int hops() {
        return ports.length;
    }

    /** Returns the port that data leaves by at a hop, counted from the sender. */
    public int port(int hop) {
        return ports[hop];
    }

    /** Returns the port that an ACK leaves by at a hop, counted from the receiver. */
    public int ackPort(int hop) {
        return Port.reverse(ports[ports.length - 1 - hop]);
    }

    /** Returns the part of the flow's frames that take this route: 1 unless it has several paths. */
    public double share() {
        return share;
    }
}
