package flowgauge.flow.range;

import flowgauge.flow.constants.Constant;

/** A sign that a throughput may be off. Each is 0 or more, and the constant that weighs it says what it measures. */
public enum Sign {
    BASE,
    BURSTS,
    TWO_WAY,
    DELAYED_ACKS,
    SMALL_CWND,
    COMPRESSION,
    TIE,
    NEARLY_FULL,
    RANDOM,
    TAIL,
    AQM,
    DCTCP,
    UNEQUAL,
    ACK_WAIT,
    IDLING,
    STALLED,
    LOCKOUT,
    BBR,
    BBR_ACKS,
    BESIDE_BBR,
    UDP_LOSS,
    AVERAGED,
    GRAIN,
    ACTIVE,
    FEW_TRANSFERS;

    public final Constant weight = Constant.valueOf("DOUBT_" + name());
}
