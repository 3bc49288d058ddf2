package flowgauge.scenario;

import flowgauge.units.Wire;
import org.jspecify.annotations.Nullable;

/** What a flow sends. */
public sealed interface Traffic {
    /** Names each implementation, so that a {@code switch} expression must cover them all. */
    enum Kind {
        BULK("tcp"),
        UDP("udp"),
        ON_OFF("onoff"),
        TRANSFER("transfer"),
        ARRIVALS("arrivals");

        private final String type;

        Kind(String type) {
            this.type = type;
        }

        /** Returns the flow's {@code type} in a scenario file. */
        @Override
        public String toString() {
            return type;
        }
    }

    Kind kind();

    /** Returns the size of a full data frame on the wire. */
    int frameBytes();

    /** Traffic over TCP, whose ACKs retrace its path. */
    sealed interface OverTcp extends Traffic {
        TcpSettings tcp();

        @Override
        default int frameBytes() {
            return tcp().frameBytes();
        }
    }

    /** One long-lived connection that always has data. */
    record Bulk(TcpSettings tcp) implements OverTcp {
        @Override
        public Kind kind() {
            return Kind.BULK;
        }
    }

    /** One transfer of a payload on a new connection, whose SYN leaves at the flow's start. */
    record Transfer(TcpSettings tcp, long sizeBytes) implements OverTcp {
        public Transfer {
            Check.that(sizeBytes >= 1 && sizeBytes <= 1e15, "size must be from 1B to 1000TB");
        }

        @Override
        public Kind kind() {
            return Kind.TRANSFER;
        }
    }

    /**
     * Transfers that arrive as a Poisson process from the flow's start to its stop, each on a new connection. With
     * several paths, each transfer keeps to one of them.
     *
     * @param loadBps the mean rate that their data frames offer on the wire
     * @param size the payload of a transfer in bytes
     */
    record Arrivals(TcpSettings tcp, double loadBps, Distribution size) implements OverTcp {
        public Arrivals {
            Check.rate("load", loadBps);
            Check.that(size.mean() >= 1, "size must be at least 1B");
        }

        /** Returns the arrival rate. A last segment of random size is taken to be half full on average. */
        public double transfersPerSecond() {
            double full = size.mean() / tcp.mssBytes();
            double segments = size instanceof Distribution.Constant ? Math.ceil(full) : Math.max(1, full + 0.5);
            return loadBps / (8 * (size.mean() + segments * Wire.TCP_OVERHEAD_BYTES));
        }

        @Override
        public Kind kind() {
            return Kind.ARRIVALS;
        }
    }

    /**
     * Independent sources, each of which idles, transfers a file on a new connection, and idles again.
     *
     * @param size the payload of a transfer in bytes
     * @param idle the seconds from the arrival of one transfer's last byte to the next SYN
     * @param targetBps the throughput that the group was sized to reach, if it was
     */
    record OnOff(
            TcpSettings tcp,
            int count,
            Distribution size,
            Distribution idle,
            @Nullable Double targetBps) implements OverTcp {
        public OnOff {
            Check.that(count >= 1 && count <= 10_000_000, "count must be from 1 to 10000000");
            Check.that(size.mean() >= 1, "size must be at least 1B");
            Check.time("idle", idle.mean());
            if (targetBps != null) {
                Check.rate("target", targetBps);
            }
        }

        @Override
        public Kind kind() {
            return Kind.ON_OFF;
        }
    }

    /**
     * Evenly spaced datagrams.
     *
     * @param rateBps the rate on the wire while it sends
     * @param bursts when it sends, or null for always
     */
    record Udp(double rateBps, int frameBytes, @Nullable Bursts bursts) implements Traffic {
        public Udp {
            Check.rate("rate", rateBps);
            Check.that(frameBytes >= Wire.ACK_BYTES && frameBytes <= 65_000, "frame must be from 84B to 65000B");
        }

        public Udp(double rateBps) {
            this(rateBps, Wire.FULL_FRAME_BYTES, null);
        }

        @Override
        public Kind kind() {
            return Kind.UDP;
        }

        /** Returns the long-run rate, idle time included. */
        public double meanRateBps() {
            return bursts == null
                    ? rateBps
                    : rateBps
                            * bursts.burst().mean()
                            / (bursts.burst().mean() + bursts.idle().mean());
        }
    }

    /** The lengths in seconds of an on/off UDP source's periods. It begins with a burst. */
    record Bursts(Distribution burst, Distribution idle) {
        public Bursts {
            Check.that(burst.mean() >= 1e-6, "burst must last at least 1us");
            Check.time("burst", burst.mean());
            Check.time("idle", idle.mean());
        }
    }
}
