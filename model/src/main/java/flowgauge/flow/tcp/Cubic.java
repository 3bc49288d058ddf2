package flowgauge.flow.tcp;

/** CUBIC (RFC 9438), whose cwnd grows with time. */
enum Cubic implements CongestionControl {
    CUBIC;

    /** The mean cwnd at one event a segment and an RTT of 1 s; RFC 9438 gives 1.05 for even losses. */
    private static final double GAIN = 1.4;
    /** The part of Reno's cwnd that it reaches however short the RTT. */
    private static final double FLOOR = 0.079;
    /** What that floor gains from an ssthresh that is never below two segments. */
    private static final double LEAST = 2.4;
    /** How much less often it times out at the same mean cwnd, from which its mild cuts stray less. */
    private static final double TIMEOUTS = 0.34;

    @Override
    public double cwnd(double renoCwnd, double rttSeconds, double events) {
        double half = Math.sqrt(rttSeconds / events);
        double cubic = GAIN * half * Math.sqrt(half) / (1 + TcpResponse.RECOVERY * Math.sqrt(events));
        double floor = FLOOR * renoCwnd + LEAST;
        return Math.sqrt(cubic * cubic + floor * floor);
    }

    @Override
    public double timeoutOdds(double smallWindowOdds, double events, double overflows) {
        return TIMEOUTS * smallWindowOdds;
    }

    @Override
    public double cut() {
        return 0.34;
    }

    @Override
    public boolean growsByAcks() {
        return false;
    }
}
