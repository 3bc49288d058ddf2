package flowgauge.cli;

import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Runs a command again with Java's optimising compiler, if the launcher left that off and the work turns out long. */
final class Restart {
    /** From about so many transfers or ON/OFF sources on, the compiler gains more than a second start costs. */
    private static final double MANY = 50_000;

    private static final String LAUNCHER = System.getProperty("flowgauge.restart", "");

    private Restart() {}

    /** Tells whether the launcher has left the compiler off, as it does for {@code run} with a flow-level engine. */
    static boolean isOffered() {
        return !LAUNCHER.isEmpty();
    }

    static boolean pays(Network network) {
        RunSettings run = network.scenario().run();
        double count = 0;
        for (Flow flow : network.scenario().flows()) {
            count += switch (flow.traffic().kind()) {
                case BULK, UDP -> 0;
                case TRANSFER -> 1;
                case ON_OFF -> ((Traffic.OnOff) flow.traffic()).count();
                case ARRIVALS ->
                    ((Traffic.Arrivals) flow.traffic()).transfersPerSecond()
                            * (run.warmupSeconds() + run.durationSeconds());
            };
        }
        return isOffered() && count > MANY;
    }

    /** Returns the command's exit code. */
    static int run(List<String> args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", LAUNCHER));
        command.addAll(args);
        ProcessBuilder again = new ProcessBuilder(command).inheritIO();
        again.environment().merge("JAVA_OPTS", " -XX:TieredStopAtLevel=4", String::concat);
        Process process = again.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }
}
