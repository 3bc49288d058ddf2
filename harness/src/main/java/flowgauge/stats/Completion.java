package flowgauge.stats;

import flowgauge.engine.CompletionTimes;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;

/**
 * How one measured transfer went in one engine.
 *
 * @param seconds its flow completion time, or how long it had lasted when the run ended
 */
public record Completion(Transfers.Transfer transfer, double seconds, boolean finished) {
    /** Tells whether a scenario has {@link Transfers}, which make even a solver's result depend on the seed. */
    public static boolean areListedIn(Network network) {
        return network.scenario().flows().stream().anyMatch(flow -> isListed(flow.traffic()));
    }

    /** Tells whether a flow's transfers are among the run's {@link Transfers}. */
    public static boolean isListed(Traffic traffic) {
        return switch (traffic.kind()) {
            case TRANSFER, ARRIVALS -> true;
            case BULK, ON_OFF, UDP -> false;
        };
    }

    /**
     * Returns the measured transfers of every replication, seed after seed. Two engines' lists therefore match entry by
     * entry for as far as both go. It is empty if the engine gave no time for each transfer.
     */
    public static List<Completion> of(Network network, Measurement measured) {
        List<Completion> all = new ArrayList<>();
        for (int replication = 0; replication < measured.transferSeconds().size(); replication++) {
            Run run = Run.of(network.scenario().run()).replication(replication);
            List<Transfers.Transfer> transfers = Transfers.of(network, run);
            double[] seconds = measured.transferSeconds().get(replication);
            if (seconds.length != transfers.size()) {
                return List.of();
            }
            for (int i = 0; i < seconds.length; i++) {
                Transfers.Transfer transfer = transfers.get(i);
                boolean finished = Double.isFinite(seconds[i]);
                if (transfer.measured()) {
                    all.add(new Completion(
                            transfer, finished ? seconds[i] : run.endSeconds() - transfer.startSeconds(), finished));
                }
            }
        }
        return all;
    }

    /** Returns a percentile of completion times, allowing for unfinished transfers as {@link CompletionTimes} does. */
    public static double quantile(List<Completion> group, double probability) {
        CompletionTimes times = new CompletionTimes();
        for (Completion each : group) {
            if (each.finished) {
                times.addFinished(each.seconds);
            } else {
                times.addUnfinished(each.seconds);
            }
        }
        return times.quantile(probability);
    }
}
