package flowgauge.scenario;

/**
 * How long and how often a scenario is simulated.
 *
 * @param durationSeconds the measured time, after the warm-up
 * @param seed the seed of the first replication; each further one adds 1
 */
public record RunSettings(double warmupSeconds, double durationSeconds, long seed, int replications) {
    public static final RunSettings DEFAULT = new RunSettings(2, 5, 1, 1);

    public RunSettings {
        Check.time("warmup", warmupSeconds);
        Check.that(durationSeconds >= 1e-6 && durationSeconds <= 1e7, "duration must be from 1us to 10000000s");
        Check.that(seed >= 0 && seed <= 2_000_000_000, "seed must be from 0 to 2000000000");
        Check.that(replications >= 1 && replications <= 10_000, "replications must be from 1 to 10000");
    }

    public RunSettings withTimes(double warmup, double duration) {
        return new RunSettings(warmup, duration, seed, replications);
    }
}
