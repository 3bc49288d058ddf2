package flowgauge.flow.state;

import flowgauge.flow.aqm.QueueLaw;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;

/**
 * The unknowns: each server's place on its curves. At the fixed point a server is either at their start with rate to
 * spare, or exactly full. One whose AQM has ECN-capable data to mark runs through {@link #marking} first. If marks do not
 * slow its flows enough, its queue grows on to its limit along {@link #dropping}, which is all that other servers have.
 */
public final class Queues {
    public final Curve marking;
    public final Curve dropping;

    private final QueueLaw[] laws;
    private final boolean[] marks;
    private final boolean[] dropTail;

    Queues(Servers servers, Paths paths) {
        // Marking ends at 98% of the frames, and dropping at all but a trickle.
        marking = new Curve(servers.count, 4);
        dropping = new Curve(servers.count, 50);
        laws = new QueueLaw[servers.count];
        marks = new boolean[servers.count];
        dropTail = new boolean[servers.count];
        for (int server = 0; server < servers.count; server++) {
            double bits = paths.largestFrameBits[server];
            laws[server] = QueueLaw.of(
                    servers.fifo[server].aqm(),
                    servers.profiles[servers.port[server]],
                    paths.carriesEct[server],
                    servers.frames(server, bits),
                    bits / servers.peakBps(server));
            dropTail[server] = laws[server].dynamics() == null;
            if (dropTail[server] && servers.fifo[server].limit().isUnlimited()) {
                dropping.makeEndless(server);
            }
            marks[server] = paths.carriesEct[server] && !isDropTail(server);
        }
    }

    public QueueLaw law(int server) {
        return laws[server];
    }

    public boolean isDropTail(int server) {
        return dropTail[server];
    }

    public boolean marks(int server) {
        return marks[server];
    }

    /** Returns the curve along which a server moves, given whether it is overloaded. */
    public Curve curve(int server, boolean overloaded) {
        boolean marksMore = marks[server]
                && !dropping.hasBegun(server)
                && !(overloaded && marking.signal(server) >= marking.mostSignal);
        return marksMore ? marking : dropping;
    }

    public double waitSeconds(int server) {
        return marking.waitSeconds(server) + dropping.waitSeconds(server);
    }

    /** Returns minus the logarithm of the part that a server admits of its ECN-capable frames, or of its others. */
    public double drop(int server, boolean ect) {
        boolean early = marks[server] && !ect && laws[server].dropsEarly();
        return early ? marking.signal(server) + dropping.signal(server) : dropping.signal(server);
    }

    /** Returns that, and for ECN-capable frames the same of their marks. */
    public double signal(int server, boolean ect) {
        return drop(server, ect) + (ect ? marking.signal(server) : 0);
    }

    public boolean isCongested(int server) {
        return waitSeconds(server) > 0 || signals(server);
    }

    /** Tells whether a server drops or marks. */
    public boolean signals(int server) {
        return dropping.signal(server) + marking.signal(server) > 0;
    }

    public void empty(int server) {
        marking.setWait(server, 0);
        dropping.setWait(server, 0);
    }
}
