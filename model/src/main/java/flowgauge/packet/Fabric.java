package flowgauge.packet;

import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.PathMaker;
import flowgauge.packet.ports.HostJitter;
import flowgauge.packet.ports.Link;
import flowgauge.packet.ports.OutputPort;
import flowgauge.packet.switches.ProfiledPorts;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The ports of a network, each made when the first path crosses it. */
final class Fabric implements PathMaker {
    private final Network network;
    private final EventLoop loop;
    private final RandomStreams streams;
    private final @Nullable Outlet[] outlets;
    private final @Nullable HostJitter[] jitters;
    private final int[] linksOfNode;

    /** A port with its link, and the jitter behind it where that needs an event of its own. */
    record Outlet(OutputPort port, Link link, @Nullable HostJitter separateJitter) {}

    Fabric(Network network, EventLoop loop, RandomStreams streams) {
        this.network = network;
        this.loop = loop;
        this.streams = streams;
        outlets = new Outlet[network.ports().size()];
        jitters = new HostJitter[network.nodes().size()];
        linksOfNode = new int[network.nodes().size()];
        network.ports().forEach(port -> linksOfNode[port.to()]++);
    }

    /** Returns what has been made of a port, or null if no path crosses it. */
    @Nullable
    Outlet outlet(int port) {
        return outlets[port];
    }

    @Override
    public FramePath path(int inPort, int[] ports, int trafficClass, Hop end, Consumer<Frame> onLoss) {
        List<Hop> hops = new ArrayList<>();
        int previous = inPort;
        for (int port : ports) {
            Outlet outlet = outlets[port];
            if (outlet == null) {
                outlet = build(port);
                outlets[port] = outlet;
            }
            hops.add(outlet.port().entrance(trafficClass, previous));
            if (outlet.separateJitter() != null) {
                hops.add(outlet.separateJitter());
            }
            previous = port;
        }
        hops.add(end);
        return new FramePath(hops.toArray(Hop[]::new), onLoss);
    }

    private Outlet build(int index) {
        Port port = network.ports().get(index);
        Switch owner = network.switchAt(port.from());
        SwitchProfile profile = owner == null ? null : owner.profile();
        SplittableRandom random = streams.forPort(network.portName(index));
        HostJitter jitter = jitterOf(port.to());
        boolean arrivesInOrder =
                linksOfNode[port.to()] == 1 && (profile == null || profile.form() != SwitchProfile.Form.APPROXIMATE);
        double rateBps = port.link().rateBps();
        double delaySeconds = port.link().delaySeconds() + network.processingSeconds(port.to());
        Link link = new Link(
                loop,
                profile == null ? rateBps : Math.min(rateBps, profile.serviceRateBps()),
                profile == null ? delaySeconds : delaySeconds + profile.latencySeconds(),
                port.link().loss(),
                random.split(),
                arrivesInOrder ? jitter : null);
        return new Outlet(
                profile == null ? OutputPort.of(link, port.queue(), random) : ProfiledPorts.of(link, profile),
                link,
                arrivesInOrder ? null : jitter);
    }

    private @Nullable HostJitter jitterOf(int node) {
        double seconds = network.scenario().defaults().hostJitterSeconds();
        if (jitters[node] == null && seconds > 0 && network.isHost(node)) {
            jitters[node] = new HostJitter(
                    loop, seconds, streams.forHost(network.nodes().get(node)));
        }
        return jitters[node];
    }
}
