package flowgauge.packet;

import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.stream.IntStream;

/** Small scenarios for the simulator's tests. */
public final class Scenarios {
    private Scenarios() {}

    /** Returns hosts a, b and c on one switch s, with further YAML. Links run at 100 Mb/s unless that says otherwise. */
    public static Network star(String rest) {
        return parse("""
                hosts: [a, b, c]
                switches: [s]
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, c]}]
                """ + rest);
    }

    static Network parse(String yaml) {
        return ScenarioFile.parse("test.yaml", yaml);
    }

    static Run settings(Network network) {
        return Run.of(network.scenario().run());
    }

    static Result run(Network network) {
        return new PacketEngine().run(network, settings(network));
    }

    static int port(Network network, String name) {
        return IntStream.range(0, network.ports().size())
                .filter(port -> network.portName(port).equals(name))
                .findFirst()
                .orElseThrow();
    }
}
