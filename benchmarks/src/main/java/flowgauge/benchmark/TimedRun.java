package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * One run and what it cost.
 *
 * @param seconds the engine's own time without start-up, or its processor time where a busy machine made that less
 */
record TimedRun(Result result, double seconds) {
    static TimedRun of(Engine engine, Network network, Run run) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadCpuTime();
        Result result = engine.run(network, run);
        double threadSeconds = (threads.getCurrentThreadCpuTime() - before) / 1e9;
        double cpuSeconds = result.counters().getOrDefault("cpu_seconds", threadSeconds);
        return new TimedRun(result, Math.min(result.engineSeconds(), cpuSeconds));
    }

    double events() {
        return result.counters().getOrDefault("events", Double.NaN);
    }
}
