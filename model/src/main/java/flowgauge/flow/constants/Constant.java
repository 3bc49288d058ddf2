package flowgauge.flow.constants;

import java.util.Locale;

/** Names a fitted constant of {@code flow}. The resource {@code constants.yaml} gives its value, bounds and meaning. */
public enum Constant {
    TCP_RECOVERY,
    TCP_TIMEOUTS,
    TCP_ACK_TIMEOUTS,
    TCP_SHORT_QUEUE,
    TCP_ODD_SEGMENTS,
    TCP_LOST_WINDOW,
    TCP_LOST_AGAIN,

    RENO_CUT,
    RENO_LINUX_LEAST,
    RENO_DELAYED_ACKS,
    RENO_SECOND_LOSS,
    RENO_OVERFLOW,

    CUBIC_GAIN,
    CUBIC_FRIENDLY,
    CUBIC_CUT,

    DCTCP_GAIN,
    DCTCP_LEAST,
    DCTCP_CUT,

    BBR_PROBING,
    BBR_HALF,
    BBR_STEEPNESS,
    BBR_LEAST,
    BBR_QUANTA,
    BBR_JITTER,
    BBR_HOLES,
    BBR_BURSTIER,
    BBR_BURSTIER_SHORT,
    BBR_DROPS,
    BBR_DROP_STEEPNESS,
    BBR_LINK_LOSS,
    BBR_PROBE_RTT,
    BBR_OTHER_QUEUE,
    BBR_OTHER_POWER,

    BURST_OTHERS,
    BURST_FAST,
    BURST_OTHER_QUEUES,

    DELAY_WHOLE,
    DELAY_BUSIER,
    DELAY_SWING,
    DELAY_SWING_FLOWS,
    DELAY_SWING_LOAD,

    DUPLEX_GAIN,
    DUPLEX_SPREAD,
    DUPLEX_FEED,
    DUPLEX_PROBING,
    DUPLEX_ROOM,
    DUPLEX_HEADROOM,

    IDLE_COMPRESSION,
    IDLE_SAWTOOTH,
    IDLE_SWING,
    IDLE_SAWTOOTH_SWING,

    TAIL_DESYNC,
    TAIL_PENDULUM,
    TAIL_PASSING,
    TAIL_HEADROOM,
    TAIL_IDLING,
    TAIL_PENDULUM_IDLING,

    BIAS_EVENTS,
    BIAS_CLUSTERED,
    BIAS_ACK_WAIT,
    BIAS_WINDOW,
    BIAS_CUBIC,
    BIAS_RTT,
    BIAS_NO_SACK,
    BIAS_FEED,
    BIAS_PHASE,
    BIAS_PHASE_FRAMES,
    BIAS_IN_STEP,
    BIAS_QUEUE_BLUR,
    BIAS_COMPRESSION_BLUR,
    BIAS_JITTER_BLUR,
    BIAS_CUBIC_BLUR,

    LOSS_BIAS,

    RED_OVERSHOOT,
    RED_RISE,
    RED_DEPTH,
    RED_DESYNC,
    RED_EVENTS,
    RED_SHARE,
    RED_RTT,

    MARK_OVERSHOOT,
    MARK_RISE,
    MARK_DEPTH,
    MARK_DESYNC,
    MARK_EVENTS,
    MARK_SHARE,
    MARK_RTT,
    MARK_IDLE_RTT,

    CODEL_OVERSHOOT,
    CODEL_RISE,
    CODEL_DEPTH,
    CODEL_DESYNC,
    CODEL_EVENTS,
    CODEL_SHARE,
    CODEL_RTT,

    MARK_PHASE,
    MARK_PHASE_FRAMES,
    MARK_QUEUE_BLUR,
    MARK_POWER,

    DOUBT_BASE,
    DOUBT_BURSTS,
    DOUBT_TWO_WAY,
    DOUBT_DELAYED_ACKS,
    DOUBT_SMALL_CWND,
    DOUBT_COMPRESSION,
    DOUBT_TIE,
    DOUBT_NEARLY_FULL,
    DOUBT_RANDOM,
    DOUBT_TAIL,
    DOUBT_AQM,
    DOUBT_DCTCP,
    DOUBT_UNEQUAL,
    DOUBT_ACK_WAIT,
    DOUBT_IDLING,
    DOUBT_STALLED,
    DOUBT_LOCKOUT,
    DOUBT_BBR,
    DOUBT_BBR_ACKS,
    DOUBT_BESIDE_BBR,
    DOUBT_UDP_LOSS,
    DOUBT_AVERAGED,
    DOUBT_GRAIN,
    DOUBT_ACTIVE,
    DOUBT_FEW_TRANSFERS,

    BELOW_LOSS_FREE,
    BELOW_LOSSY,
    BELOW_TIMEOUTS,
    BELOW_AQM,
    BELOW_BBR,
    BELOW_TRANSFERS,

    ABOVE_LOSS_FREE,
    ABOVE_LOSSY,
    ABOVE_TIMEOUTS,
    ABOVE_AQM,
    ABOVE_BBR,
    ABOVE_TRANSFERS;

    /** Returns the mechanism that it belongs to, such as {@code bbr}. */
    public String group() {
        return name().substring(0, name().indexOf('_')).toLowerCase(Locale.ROOT);
    }

    /** Returns its name in a file, such as {@code bbr.probe-rtt}. */
    @Override
    public String toString() {
        return group() + "."
                + name().substring(name().indexOf('_') + 1)
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '-');
    }
}
