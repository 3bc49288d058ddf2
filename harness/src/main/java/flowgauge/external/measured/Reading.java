package flowgauge.external.measured;

import flowgauge.engine.FlowMetric;
import java.util.List;
import java.util.Map;

/**
 * One replication of one flow, as a file gives it.
 *
 * @param place its file, and its line if it has one
 * @param scenario the only scenario that it belongs to, or empty for any
 * @param replication what tells it from the flow's other replications
 * @param names what a scenario may call it, the one to show first
 * @param chosenName whether the user named it, so that it is never matched by its position
 * @param protocol {@code TCP} or {@code UDP}, or empty if the file does not say
 * @param goodput whether its throughput counts payload, and is yet to be converted by the scenario's frames
 * @param notes what users must know of its figures
 */
record Reading(
        String place,
        String scenario,
        String replication,
        List<String> names,
        boolean chosenName,
        String protocol,
        Map<FlowMetric, Double> figures,
        boolean goodput,
        List<String> notes) {
    /** What UDP, IPv4 and Ethernet add to a datagram's payload. */
    static final int UDP_OVERHEAD_BYTES = 66;

    /** What Ethernet adds to an IP packet, with the preamble and the interframe gap. */
    static final int ETHERNET_BYTES = 38;
}
