package flowgauge.flow.tcp;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.scenario.TcpSettings;

/** CUBIC (RFC 9438): the greater of the cwnd that grows with time, and the Reno-friendly one. */
final class Cubic extends CongestionControl {
    Cubic(Constants constants) {
        super(constants);
    }

    /** Section 5 has the first term. Cycles of random length mix the two regions, which rounds the corner. */
    @Override
    double freeCwnd(TcpSettings tcp, Conditions at) {
        double events = at.congestionEvents();
        double scaled = constants.of(Constant.CUBIC_GAIN) * constants.of(Constant.CUBIC_GAIN) * at.rttSeconds / events;
        double cubicSquared = scaled * Math.sqrt(at.rttSeconds / events);
        double friendly = constants.of(Constant.CUBIC_FRIENDLY) * aimdCwnd(events);
        return Math.sqrt(Math.sqrt(cubicSquared * cubicSquared + (friendly * friendly) * (friendly * friendly)));
    }

    @Override
    public double cut(double marks) {
        return constants.of(Constant.CUBIC_CUT);
    }
}
