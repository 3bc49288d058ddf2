package flowgauge.packet.switches;

import flowgauge.packet.ports.FifoPort;
import flowgauge.packet.ports.Link;
import flowgauge.packet.ports.OutputPort;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;

/** Chooses the port that simulates a switch profile. */
public final class ProfiledPorts {
    private ProfiledPorts() {}

    /** Returns a switch in the cheapest form of its profile, if it has one. */
    public static Switch simplified(Switch node) {
        SwitchProfile old = node.profile();
        if (old == null) {
            return node;
        }
        SwitchProfile.Form form =
                switch (old.architecture()) {
                    case OUTPUT_FCFS -> SwitchProfile.Form.AGGREGATED;
                    case INPUT_WRR -> SwitchProfile.Form.APPROXIMATE;
                };
        return new Switch(
                node.name(),
                node.processingSeconds(),
                new SwitchProfile(
                        old.architecture(),
                        form,
                        old.serviceRateBps(),
                        old.queueFrames(),
                        old.readmitFrames(),
                        old.latencySeconds()));
    }

    public static OutputPort of(Link link, SwitchProfile profile) {
        return switch (profile.form()) {
            case AGGREGATED -> new AggregatedPort(link, profile);
            case APPROXIMATE -> new ApproximateRoundRobinPort(link, profile);
            case DETAILED, ROUND ->
                profile.architecture() == SwitchProfile.Architecture.OUTPUT_FCFS
                        ? new FifoPort(link, new Draining(profile))
                        : new QueuedRoundRobinPort(link, profile);
        };
    }
}
