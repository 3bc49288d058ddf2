package flowgauge.flow.tcp;

/** Additive increase and halving (RFC 5681), under each kind of loss recovery. */
enum Reno implements CongestionControl {
    RENO(4.6, 0.87),
    NEWRENO(0, 0.049),
    SACK(0, 0);

    /** The odds of failing on a second loss in one window, over the loss-event rate. */
    private final double secondLossTimeouts;
    /** The odds that an overflow takes more segments of one window than recovery can repair. */
    private final double overflowTimeouts;

    Reno(double secondLossTimeouts, double overflowTimeouts) {
        this.secondLossTimeouts = secondLossTimeouts;
        this.overflowTimeouts = overflowTimeouts;
    }

    @Override
    public double cwnd(double renoCwnd, double rttSeconds, double events) {
        return renoCwnd;
    }

    @Override
    public double timeoutOdds(double smallWindowOdds, double events, double overflows) {
        return smallWindowOdds + secondLossTimeouts * events + overflowTimeouts * overflows;
    }

    @Override
    public double cut() {
        return 0.72;
    }

    @Override
    public boolean growsByAcks() {
        return true;
    }
}
