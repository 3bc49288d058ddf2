package flowgauge.flow.tcp;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.scenario.TcpSettings;

/** Reno as Linux runs it. It counts segments and not ACKs (RFC 3465), and recovers by RACK and PRR. */
final class LinuxReno extends CongestionControl {
    LinuxReno(Constants constants) {
        super(constants);
    }

    @Override
    double freeCwnd(TcpSettings tcp, Conditions at) {
        return aimdCwnd(at.congestionEvents()) + constants.of(Constant.RENO_LINUX_LEAST);
    }

    @Override
    public double cut(double marks) {
        return constants.of(Constant.RENO_CUT);
    }
}
