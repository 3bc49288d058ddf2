package flowgauge.hybrid;

/** The sums over a flow's connections of the figures that {@link Connection} gives. */
final class Load {
    double rate;
    double growth;
    double presence;
    double exposedPresence;
    int probing;

    /** Whether any connection's rate follows the round trip. */
    boolean clocked;

    /** The part of {@link #growth} from such connections. */
    double clockedGrowth;

    void clear() {
        rate = 0;
        growth = 0;
        presence = 0;
        exposedPresence = 0;
        probing = 0;
        clocked = false;
        clockedGrowth = 0;
    }

    void add(Connection connection) {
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
