package flowgauge.packet.switches;

import flowgauge.packet.ports.FifoPort;
import flowgauge.packet.ports.Link;
import flowgauge.packet.ports.OutputPort;
import flowgauge.scenario.SwitchProfile;

/** Chooses the port that simulates a switch profile. */
public final class ProfiledPorts {
    private ProfiledPorts() {}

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
