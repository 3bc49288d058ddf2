package flowgauge.packet;

import org.jspecify.annotations.Nullable;

/**
 * The parts of a simulation that one row of its result is read from.
 *
 * @param connection the only connection of a long-lived TCP flow
 */
record Row(
        FlowTally tally,
        Outflow outflow,
        boolean overTcp,
        @Nullable TcpSender connection) {}
