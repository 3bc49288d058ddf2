package flowgauge.flow.constants;

import java.util.Locale;

/** Names a fitted constant of {@code flow}. The resource {@code constants.yaml} gives its value, bounds and meaning. */
public enum Constant {
    TCP_RECOVERY,
    TCP_CAP,
    TCP_TIMEOUTS,
    TCP_ACK_TIMEOUTS,
    TCP_SHORT_QUEUE,
    TCP_ODD_SEGMENTS,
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
    BBR_CLUSTERED,
    BBR_BURSTIER,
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
    DELAY_FLOWS,
    DELAY_BUSIER,

    DUPLEX_GAIN,
    DUPLEX_SPREAD,
    DUPLEX_FEED,
    DUPLEX_STRANGERS,
    DUPLEX_PROBING,
    DUPLEX_ROOM,
    DUPLEX_HEADROOM,

    IDLE_COMPRESSION,
    IDLE_SPREAD,
    IDLE_SAWTOOTH,
    IDLE_SWING,
    IDLE_SAWTOOTH_SWING,

    TAIL_DESYNC,
    TAIL_PENDULUM,
    TAIL_HEADROOM,
    TAIL_IDLING,

    BIAS_EVENTS,
    BIAS_CLUSTERED,
    BIAS_RTT,
    BIAS_PHASE,
    BIAS_PHASE_FRAMES,
    BIAS_IN_STEP,
    BIAS_QUEUE_BLUR,
    BIAS_COMPRESSION_BLUR,
    BIAS_JITTER_BLUR,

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

    CODEL_OVERSHOOT,
    CODEL_RISE,
    CODEL_DEPTH,
    CODEL_DESYNC,
    CODEL_EVENTS,
    CODEL_SHARE,
    CODEL_RTT,

    MARK_PHASE,
    MARK_PHASE_FRAMES,
    MARK_IN_STEP,
    MARK_JITTER_BLUR,
    MARK_QUEUE_BLUR,
    MARK_POWER,

    DOUBT_BASE,
    DOUBT_BURSTS,
    DOUBT_TWO_WAY,
    DOUBT_DELAYED_ACKS,
    DOUBT_COMPRESSION,
    DOUBT_TIE,
    DOUBT_NEARLY_FULL,
    DOUBT_SWING,
    DOUBT_RANDOM,
    DOUBT_TAIL,
    DOUBT_AQM,
    DOUBT_ACK_LOSS,
    DOUBT_TIMEOUTS,
    DOUBT_LOCKOUT,
    DOUBT_BBR,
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
