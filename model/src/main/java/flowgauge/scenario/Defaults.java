package flowgauge.scenario;

/**
 * What links, ports and flows have unless they say otherwise.
 *
 * @param queue the queue of a switch's port; a host's port is an unlimited FIFO
 * @param hostJitterSeconds a host holds each frame that it receives for a uniform time up to this, keeping the order
 */
public record Defaults(LinkSettings link, Queue queue, TcpSettings tcp, double hostJitterSeconds) {
    public static final Defaults BUILT_IN =
            new Defaults(LinkSettings.DEFAULT, Queue.fifo(Limit.frames(10)), TcpSettings.DEFAULT, 0);

    public Defaults {
        Check.time("hostJitter", hostJitterSeconds);
    }

    public Defaults withLink(LinkSettings other) {
        return new Defaults(other, queue, tcp, hostJitterSeconds);
    }

    public Defaults withQueue(Queue other) {
        return new Defaults(link, other, tcp, hostJitterSeconds);
    }

    public Defaults withTcp(TcpSettings other) {
        return new Defaults(link, queue, other, hostJitterSeconds);
    }

    public Defaults withHostJitter(double seconds) {
        return new Defaults(link, queue, tcp, seconds);
    }
}
