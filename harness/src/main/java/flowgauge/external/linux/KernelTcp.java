package flowgauge.external.linux;

import flowgauge.engine.EngineException;
import flowgauge.packet.Emulation;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The kernel's TCP as the emulation's stack. What the kernel sends in answer to a packet enters the network at the time
 * when that packet was due, so the emulator's own lateness neither adds to an RTT nor bunches packets.
 */
final class KernelTcp implements Emulation.Stack<Segment> {
    private static final int HOST_BITS = 16;

    private final Namespace namespace;
    private final Tun tun;
    private final Lateness lateness;
    private final Map<Profile, Subnet> subnets = new HashMap<>();
    private final Map<Integer, KernelConnection> connections = new HashMap<>();

    /** Paced packets enter by the wall clock. Dated back, they would give BBR a least RTT below the path's own. */
    private final ArrayDeque<Segment> paced = new ArrayDeque<>();

    private int nextHost;

    private record Subnet(int number, Socket listener) {}

    KernelTcp(Namespace namespace, Tun tun, Lateness lateness) throws IOException {
        this.lateness = lateness;
        this.namespace = namespace;
        this.tun = tun;
        String buffers = "4096 " + Profile.BUFFER_BYTES + " " + Profile.BUFFER_BYTES;
        namespace.set("tcp_rmem", buffers);
        namespace.set("tcp_wmem", buffers);
        namespace.set("ip_local_port_range", Profile.FIRST_SENDER_PORT + " 65535");
        // A scenario's segment has no options, and its connections learn nothing from each other and never give up.
        namespace.set("tcp_timestamps", "0");
        namespace.set("tcp_no_metrics_save", "1");
        namespace.set("tcp_ecn_fallback", "0");
        for (String retries : List.of("tcp_syn_retries", "tcp_synack_retries", "tcp_retries2")) {
            namespace.set(retries, "127");
        }
    }

    /** Sets up the routes and listeners that a network's flows need. */
    void prepare(Network network) throws IOException {
        List<String> routes = new ArrayList<>();
        for (Profile profile : Profile.all(network)) {
            if (!subnets.containsKey(profile)) {
                int number = subnets.size() + 1;
                routes.add(profile.route(number));
                Socket listener = Socket.listening(profile.congestionControl(), number, profile.windowBytes());
                subnets.put(profile, new Subnet(number, listener));
            }
        }
        namespace.configure("ip", routes);
    }

    @Override
    public KernelConnection open(
            Emulation.Conduit<Segment> conduit, RoutedFlow row, TcpSettings settings, long payloadBytes, long now) {
        Profile profile = Profile.of(settings);
        Subnet subnet = Objects.requireNonNull(subnets.get(profile));
        int address = freeAddress(subnet);
        Socket sender = Socket.connecting(profile.congestionControl(), address, subnet.number());
        KernelConnection connection =
                new KernelConnection(this, conduit, row, settings, payloadBytes, sender, subnet.listener());
        connections.put(address, connection);
        lateness.opened(row, now);
        collect(now);
        return connection;
    }

    private int freeAddress(Subnet subnet) {
        for (int tries = 0; tries < 1 << HOST_BITS; tries++) {
            int address = (10 << Byte.SIZE | subnet.number()) << HOST_BITS | (nextHost++ & 0xffff);
            if (!connections.containsKey(address)) {
                return address;
            }
        }
        throw new EngineException("over 65536 connections are open at once; lower the load");
    }

    /** Hands the kernel a flow's segment that was due at a time. */
    void deliver(Segment segment, RoutedFlow row, long due) {
        lateness.count(row, due);
        tun.write(segment);
    }

    /** Gives each connection that a listener has established its receiving socket. */
    void acceptAll(Socket listener) {
        for (Socket.Accepted next = listener.accept(); next != null; next = listener.accept()) {
            KernelConnection connection = connections.get(next.address());
            if (connection == null) {
                next.socket().close();
            } else {
                connection.accepted(next.socket());
            }
        }
    }

    /** Forgets the connection of a segment, and so ignores what its sockets still send. */
    void forget(Segment last) {
        connections.remove(last.address());
    }

    /** Sends all that the kernel has sent into the network, but for paced packets. */
    void collect(long now) {
        for (Segment segment = tun.read(); segment != null; segment = tun.read()) {
            KernelConnection connection = connections.get(segment.address());
            if (connection != null) {
                connection.inspect(segment);
                if (connection.paces && segment.isForReceiver()) {
                    paced.add(segment);
                } else {
                    connection.send(segment, now);
                }
            }
        }
    }

    /** Sends all that the kernel has sent into the network, whose time must be that of the wall clock. */
    void collectAll(long now) {
        collect(now);
        for (Segment segment = paced.poll(); segment != null; segment = paced.poll()) {
            KernelConnection connection = connections.get(segment.address());
            if (connection != null) {
                connection.send(segment, now);
            }
        }
    }

    void closeAll() {
        connections.values().forEach(KernelConnection::close);
        connections.clear();
        paced.clear();
    }
}
