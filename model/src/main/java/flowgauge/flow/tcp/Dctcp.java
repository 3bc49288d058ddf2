package flowgauge.flow.tcp;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.scenario.TcpSettings;

/** DCTCP (RFC 8257; Alizadeh et al., SIGMETRICS 2011): marks cut cwnd by half their frequency, and losses halve it. */
final class Dctcp extends CongestionControl {
    Dctcp(Constants constants) {
        super(constants);
    }

    /** The segment that it gains each RTT pays for both: {@code 1 = cwnd / byMarks + (cwnd / byLoss)²}. */
    @Override
    double freeCwnd(TcpSettings tcp, Conditions at) {
        double perMarks =
                at.markOdds / (constants.of(Constant.DCTCP_GAIN) + constants.of(Constant.DCTCP_LEAST) * at.markOdds);
        double perLoss = 1 / aimdCwnd(at.lossEvents);
        return 2 / (perMarks + Math.sqrt(perMarks * perMarks + 4 * perLoss * perLoss));
    }

    /** Its alpha is about the root of 2 / cwnd. At its least cwnd it has nothing to give up. */
    @Override
    public double cut(double marks) {
        double weight = marks / (marks + 1e-4);
        return weight * constants.of(Constant.DCTCP_CUT) * Math.sqrt(marks) * Math.exp(-marks)
                + (1 - weight) * constants.of(Constant.RENO_CUT);
    }
}
