package flowgauge.external.linux;

import flowgauge.routing.Network;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.List;
import java.util.Locale;

/**
 * A scenario's TCP settings as Linux takes them. Most are metrics of a route, so each profile has a subnet
 * {@code 10.N.0.0/16}, in which every connection has an address, and a listening socket on port N.
 *
 * @param windowBytes room for the window, which sets the window scale
 */
record Profile(
        String congestionControl,
        int windowBytes,
        int mssBytes,
        double rtoSeconds,
        boolean quickAck,
        int initialWindow,
        boolean ecn) {
    /** The number of subnets, the first being that of {@link Tun#ADDRESS}, less that and the rehearsal's. */
    static final int MOST = 254;

    static final int FIRST_SENDER_PORT = 1024;

    /** The size of every socket's buffers. The kernel advertises half of it or more. */
    static final int BUFFER_BYTES = 128 << 20;

    static Profile of(TcpSettings tcp) {
        long room = Long.highestOneBit(4L * tcp.window() * tcp.mssBytes());
        return new Profile(
                congestionControl(tcp.variant()),
                (int) Math.min(BUFFER_BYTES, Math.max(1 << 17, room)),
                tcp.mssBytes(),
                tcp.rtoSeconds(),
                tcp.ackEvery() == 1,
                Math.min(tcp.initialWindow(), tcp.window()),
                tcp.isEcnCapable());
    }

    static List<Profile> all(Network network) {
        return network.scenario().flows().stream()
                .filter(flow -> flow.traffic() instanceof Traffic.OverTcp)
                .map(flow -> of(((Traffic.OverTcp) flow.traffic()).tcp()))
                .distinct()
                .toList();
    }

    /** Returns the kernel's name for a variant's congestion control. */
    static String congestionControl(TcpSettings.Variant variant) {
        return switch (variant) {
            case RENO, NEWRENO, SACK -> "reno";
            case CUBIC -> "cubic";
            case BBR -> "bbr";
            case DCTCP -> "dctcp";
        };
    }

    /** Tells whether the kernel's timers time its packets, where otherwise ACKs do. */
    boolean paces() {
        return congestionControl.equals("bbr");
    }

    /** Returns the command of {@code ip} that gives it a subnet. */
    String route(int subnet) {
        return String.format(
                Locale.ROOT,
                "route add 10.%d.0.0/16 dev %s advmss %d initcwnd %d rto_min %dms quickack %d%s",
                subnet,
                Tun.NAME,
                mssBytes,
                initialWindow,
                (long) Math.ceil(rtoSeconds * 1000),
                quickAck ? 1 : 0,
                ecn ? " features ecn" : "");
    }
}
