package flowgauge.campaign;

import flowgauge.cache.ResultCache;
import flowgauge.routing.Network;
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
        progress.begin(missing, cached);
        if (!missing.isEmpty()) {
            runner.run(missing, cache, (job, failure) -> {
                List<Side> sides = waiting.getOrDefault(job.key(), List.of());
                // A failure may come from another machine, so a refusal is known by its words.
                boolean refused = failure != null && failure.contains(job.engine() + " cannot express ");
                if (failure != null) {
                    sides.forEach(refused ? side -> side.refuse(failure) : side -> side.fail(failure));
                }
                progress.finished(job, refused ? null : failure);
            });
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
        double reached = Measurement.of(side.engine(), network, need.planned().results(side, network, runFolder, cache))
                .precision();
        if (reached <= options.precision()) {
            return false;
        }
        double excess = reached / options.precision();
        // An interval narrows with the square root of the count; a small sample overstates the need, so at most double.
        side.replicate((int) Math.min(options.maxReplications(), Math.ceil(now * Math.min(2, excess * excess))));
        return true;
    }
}
