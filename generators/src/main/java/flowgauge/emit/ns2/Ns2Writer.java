package flowgauge.emit.ns2;

import flowgauge.emit.Bundle;
import flowgauge.emit.TemplateValues;
import flowgauge.emit.Templates;
import flowgauge.emit.TransferList;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Writes {@code scenario.tcl}, the Tcl that it builds on, and a script that runs it. */
public final class Ns2Writer {
    /** The file to give to {@code ns}. */
    public static final String SCRIPT = "scenario.tcl";

    private static final Bundle LIBRARY = new Bundle(
            "ns2-scripts",
            List.of(
                    "network.tcl",
                    "schedulers.tcl",
                    "traffic.tcl",
                    "tcp.tcl",
                    "transfers.tcl",
                    "measure.tcl",
                    "run.sh"));

    private Ns2Writer() {}

    /** Returns a hash of everything that is written besides the scenario's own values. */
    public static String hash() {
        return Bundle.hashOf(List.of(LIBRARY.hash(), LIBRARY.text(SCRIPT + ".ftl")));
    }

    /** Returns the Tcl that makes ns-2 print its version. */
    public static String versionScript() {
        return LIBRARY.text("version.tcl");
    }

    public static void write(Network network, Run run, Path folder) throws IOException {
        boolean jitter = network.scenario().defaults().hostJitterSeconds() > 0;
        SortedSet<Integer> jitteredHosts = new TreeSet<>();
        List<Map<String, Object>> ports = new ArrayList<>();
        for (int index : TemplateValues.usedPorts(network).stream().toArray()) {
            Map<String, Object> port = TemplateValues.port(network, index);
            int to = network.ports().get(index).to();
            if (jitter && network.isHost(to)) {
                jitteredHosts.add(to);
                port.put("jitteredHost", to);
            }
            ports.add(port);
        }
        Map<String, Object> values = TemplateValues.of(network, run);
        values.put("ports", ports);
        values.put("jitteredHosts", jitteredHosts);
        // ns-2 takes 0 to mean the time of day, and neighbouring seeds begin with like numbers.
        values.put("seed", new SplittableRandom(run.seed()).nextInt(1, Integer.MAX_VALUE));
        LIBRARY.copyTo(folder);
        TransferList.write(network, run, folder);
        new Templates(LIBRARY).write(folder.resolve(SCRIPT), values);
    }
}
