package flowgauge.hybrid.tcp;

/** The sums over a flow's connections of the figures that {@link Connection} gives. */
public final class Load {
    public double rate;
    public double growth;
    public double presence;
    public double exposedPresence;
    public int probing;

    /** Whether any connection's rate follows the round trip. */
    boolean clocked;

    /** The part of {@link #growth} from such connections. */
    double clockedGrowth;

    public void clear() {
        rate = 0;
        growth = 0;
        presence = 0;
        exposedPresence = 0;
        probing = 0;
        clocked = false;
        clockedGrowth = 0;
    }

    public void add(Connection connection) {
        rate += connection.rate();
        growth += connection.pressure();
        presence += connection.presence();
        if (connection.isExposed()) {
            exposedPresence += connection.presence();
        }
        if (connection.isProbing()) {
            probing++;
        }
        if (connection.isClocked()) {
            clocked = true;
            clockedGrowth += connection.pressure();
        }
    }
}
