package flowgauge.fct;

import flowgauge.scenario.TcpSettings;

/** A congestion window that changes once an RTT. This class is Reno's (RFC 5681), and the others change a rule of it. */
class Cwnd {
    final TcpSettings tcp;
    double segments;
    double ssthresh = Double.POSITIVE_INFINITY;

    Cwnd(TcpSettings tcp) {
        this.tcp = tcp;
        segments = Math.min(tcp.window(), tcp.initialWindow());
    }

    static Cwnd of(TcpSettings tcp) {
        return switch (tcp.variant()) {
            case RENO, NEWRENO, SACK -> new Cwnd(tcp);
            case CUBIC -> new Cubic(tcp);
            case DCTCP -> new Dctcp(tcp);
            case BBR -> throw new IllegalArgumentException("unsupported: " + tcp.variant());
        };
    }

    /** Grows by a round's ACKs, which come so many seconds a segment apart. */
    void grow(double acked, double spacingSeconds, double now, double rttSeconds) {
        double slowStart = Math.max(0, Math.min(acked * slowStartGain(), ssthresh - segments));
        segments += slowStart;
        segments = Math.min(
                tcp.window(), segments + (acked - slowStart / slowStartGain()) * avoidanceGain(now, rttSeconds));
    }

    /** Returns the growth for each segment acknowledged in slow start. Linux counts segments, not ACKs. */
    final double slowStartGain() {
        return tcp.variant().usesSack() ? 1 : 1.0 / tcp.ackEvery();
    }

    double avoidanceGain(double now, double rttSeconds) {
        return slowStartGain() / segments;
    }

    /** Hears which part of a round was marked, whether or not that leads to a cut. */
    void observe(double markedPart) {}

    void onMark() {
        onLoss();
    }

    void onLoss() {
        cutTo(segments * tcp.variant().beta());
    }

    final void cutTo(double least) {
        ssthresh = Math.max(2, least);
        segments = Math.min(tcp.window(), ssthresh);
    }

    /** RFC 9438 with HyStart, as in Linux. */
    private static final class Cubic extends Cwnd {
        private static final double C = 0.4;
        private static final double HYSTART_LEAST_CWND = 16;
        private static final double HYSTART_SAMPLES = 8;

        private double minRttSeconds = Double.POSITIVE_INFINITY;
        private double epochSeconds = Double.NaN;
        private double lastMax;
        private double plateau;
        private double secondsToPlateau;
        private double renoEstimate;

        Cubic(TcpSettings tcp) {
            super(tcp);
        }

        @Override
        void grow(double acked, double spacingSeconds, double now, double rttSeconds) {
            minRttSeconds = Math.min(minRttSeconds, rttSeconds);
            if (segments < ssthresh) {
                // HyStart ends slow start when the RTT has risen, or a train of close ACKs has lasted half an RTT.
                double rise = Math.min(0.016, Math.max(0.004, minRttSeconds / 8));
                double train = (minRttSeconds + Math.min(0.001, rttSeconds * 90 / segments)) / 2 / spacingSeconds;
                double exit = Math.min(
                        rttSeconds > minRttSeconds + rise ? HYSTART_SAMPLES : acked,
                        spacingSeconds * tcp.ackEvery() <= 0.002 ? train : acked);
                if (exit < acked && segments + acked > HYSTART_LEAST_CWND) {
                    ssthresh = Math.min(ssthresh, Math.max(segments + exit, HYSTART_LEAST_CWND));
                }
            }
            super.grow(acked, spacingSeconds, now, rttSeconds);
        }

        @Override
        double avoidanceGain(double now, double rttSeconds) {
            if (segments < ssthresh) {
                return 0;
            } else if (Double.isNaN(epochSeconds)) {
                epochSeconds = now;
                plateau = Math.max(lastMax, segments);
                secondsToPlateau = Math.cbrt((plateau - segments) / C);
                renoEstimate = segments;
            }
            double beta = tcp.variant().beta();
            renoEstimate += 3 * (1 - beta) / (1 + beta);
            double past = now + minRttSeconds - epochSeconds - secondsToPlateau;
            double target = Math.max(plateau + C * past * past * past, renoEstimate);
            // Until the first loss, Linux grows by at least 5% an RTT.
            return Math.min(0.5, Math.max(lastMax == 0 ? 0.05 : 0, target / segments - 1));
        }

        @Override
        void onLoss() {
            epochSeconds = Double.NaN;
            lastMax = segments < lastMax ? segments * (1 + tcp.variant().beta()) / 2 : segments;
            super.onLoss();
        }
    }

    /** RFC 8257, section 3.3. */
    private static final class Dctcp extends Cwnd {
        private static final double GAIN = 1.0 / 16;

        private double alpha = 1;

        Dctcp(TcpSettings tcp) {
            super(tcp);
        }

        @Override
        void observe(double markedPart) {
            alpha += GAIN * (markedPart - alpha);
        }

        @Override
        void onMark() {
            cutTo(segments * (1 - alpha / 2));
        }
    }
}
