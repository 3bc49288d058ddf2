package flowgauge.packet;

import flowgauge.packet.flows.FlowTally;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a simulation that one row of its result is read from.
 *
 * @param sender the tally that counts what is sent, which a multicast flow's rows share
 * @param cwnd gives the cwnd of a long-lived TCP flow at a time
 */
record Row(
        FlowTally tally,
        FlowTally sender,
        boolean overTcp,
        @Nullable LongToDoubleFunction cwnd) {}
