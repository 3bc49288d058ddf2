package flowgauge.packet.congestion;

import flowgauge.scenario.TcpSettings;

/** Reno as Linux counts it: by segments acknowledged and not by ACKs (RFC 3465), and in steps of a whole segment. */
class LinuxReno extends Reno {
    /** The segments acknowledged since congestion avoidance last raised cwnd. */
    private long credit;

    LinuxReno(TcpSettings settings) {
        super(settings);
    }

    @Override
    public final void increase(long acknowledged, long now) {
        long left = acknowledged;
        if (cwnd < ssthresh) {
            double step = Math.min((double) left, ssthresh - cwnd);
            cwnd += step;
            left -= (long) Math.ceil(step);
        }
        if (left > 0 && cwnd < maxCwnd) {
            long price = segmentsPerIncrease(left, now);
            // Credit that was saved at a higher price buys one segment, not a burst.
            credit = Math.min(credit, price) + left;
            if (credit >= price) {
                long steps = credit / price;
                cwnd += (double) steps;
                credit -= steps * price;
            }
        }
        cwnd = Math.min(maxCwnd, cwnd);
    }

    /** Returns how many segments must be acknowledged for cwnd to grow by one, given those of this ACK. */
    long segmentsPerIncrease(long acknowledged, long now) {
        return (long) cwnd;
    }

    @Override
    public void onLoss(long flightSize) {
        reduceTo(Math.floor(cwnd * beta));
        credit = 0;
    }
}
