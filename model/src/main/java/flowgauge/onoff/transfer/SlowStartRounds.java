package flowgauge.onoff.transfer;

import flowgauge.scenario.TcpSettings;
import java.util.ArrayList;
import java.util.List;

/** The round trips of a transfer that loses nothing: its window grows by one for each ACK, up to its limit. */
final class SlowStartRounds {
    private final TcpSettings tcp;

    /** The segments sent by the end of each round in which the window is below its limit, from round 0. */
    private final double[] sent;

    SlowStartRounds(TcpSettings tcp) {
        this.tcp = tcp;
        List<Double> sums = new ArrayList<>(List.of(0.0));
        double window = tcp.initialWindow();
        for (double sum = 0; window < tcp.window(); window += Math.max(1, window / tcp.ackEvery())) {
            sum += Math.floor(window);
            sums.add(sum);
        }
        sent = sums.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the number of rounds before the window reaches its limit. */
    int growing() {
        return sent.length - 1;
    }

    /** Returns the segments sent by the end of a round, counted from 1. */
    double sentBy(double round) {
        return round < sent.length ? sent[(int) round] : sent[growing()] + (round - growing()) * tcp.window();
    }

    double window(double round) {
        return sentBy(round) - sentBy(round - 1);
    }

    /** Returns the round in which a segment is sent. Both are counted from 1. */
    double of(double segment) {
        for (int round = 1; round < sent.length; round++) {
            if (segment <= sent[round] + 1e-6) {
                return round;
            }
        }
        return growing() + Math.ceil((segment - sent[growing()]) / tcp.window() - 1e-6);
    }

    /** Returns how many of the first rounds are too small for the receiver to answer before its timer ends. */
    double delayedAmong(double rounds) {
        int delayed = 0;
        while (delayed < Math.min(rounds, growing()) && window(delayed + 1.0) < tcp.ackEvery()) {
            delayed++;
        }
        return tcp.window() < tcp.ackEvery() ? rounds : delayed;
    }

    /** Returns the sum of the squared windows of so many full rounds. */
    double squares(double rounds) {
        double sum = Math.max(0, rounds - growing()) * tcp.window() * tcp.window();
        for (int round = 1; round <= Math.min(rounds, growing()); round++) {
            sum += window(round) * window(round);
        }
        return sum;
    }
}
