package flowgauge.campaign;

import flowgauge.cache.ResultCache;
import flowgauge.files.OwnFiles;
import flowgauge.routing.Network;
import flowgauge.runner.Failure;
import flowgauge.runner.Job;
import flowgauge.runner.Runner;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gets every simulator run of a plan into the cache, adding replications until each is as precise as asked. */
record Simulations(CampaignOptions options, Path runFolder, ResultCache cache, Runner runner, Progress progress) {
    private record Need(PlannedCase planned, Side side) {}

    void complete(List<PlannedCase> cases) throws IOException, InterruptedException {
        List<Need> needs = cases.stream()
                .flatMap(planned -> planned.active().stream().map(side -> new Need(planned, side)))
                .filter(need -> need.side().engine().simulates())
                .toList();
        while (!needs.isEmpty()) {
            simulate(needs);
            needs = needs.stream().filter(this::grow).toList();
        }
    }

    private void simulate(List<Need> needs) throws IOException, InterruptedException {
        List<Job> missing = new ArrayList<>();
        // Two cases may be the same scenario under different names; it runs once.
        Map<String, List<Side>> waiting = new HashMap<>();
        int cached = 0;
        for (Need need : needs) {
            for (Job job : need.planned().jobs(need.side(), runFolder)) {
                if (cache.find(job.key()) != null) {
                    cached++;
                    continue;
                }
                if (!waiting.containsKey(job.key())) {
                    missing.add(job);
                }
                waiting.computeIfAbsent(job.key(), key -> new ArrayList<>()).add(need.side());
            }
        }
        missing.sort(Comparator.comparingDouble(Job::expectedSeconds).reversed());
        progress.begin(missing.stream().map(Effort::of).toList(), cached, options.threads(), false);
        if (!missing.isEmpty()) {
            runner.run(missing, cache, new Listener(waiting, progress));
        }
    }

    private record Listener(Map<String, List<Side>> waiting, Progress progress) implements Runner.Listener {
        @Override
        public void ended(Job job, @Nullable Failure failure) {
            if (failure != null) {
                waiting.getOrDefault(job.key(), List.of()).forEach(side -> side.fail(failure));
                if (!failure.refusal()) {
                    progress.say("error: " + job.label() + ": " + OwnFiles.withFinalPaths(failure.message()));
                }
            }
            progress.finished(Effort.of(job));
        }

        @Override
        public void advanced(Job job, double simulatedSeconds) {
            progress.advanced(Effort.of(job), simulatedSeconds);
        }

        @Override
        public void notice(String text) {
            progress.say("note: " + text);
        }
    }

    /** Raises a side's replications if its intervals are too wide, and tells whether it did. */
    private boolean grow(Need need) {
        Side side = need.side();
        int now = side.replications();
        if (!Double.isFinite(options.precision()) || side.obstacle() != null || now >= options.maxReplications()) {
            return false;
        }
        Network network = need.planned().network();
        double reached;
        try {
            reached = Measurement.of(side.engine(), network, need.planned().results(side, network, runFolder, cache))
                    .precision();
        } catch (RuntimeException e) {
            side.fail(Failure.of(e));
            return false;
        }
        if (reached <= options.precision()) {
            return false;
        }
        double excess = reached / options.precision();
        // An interval narrows with the square root of the count; a small sample overstates the need, so at most double.
        int wanted = (int) Math.min(options.maxReplications(), Math.ceil(now * Math.min(2, excess * excess)));
        side.replicate(Replications.count(side.engine(), network, wanted));
        return side.replications() > now;
    }
}
