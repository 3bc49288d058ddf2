package flowgauge.external.ns3;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where ns-3's TCP is known to stray from Linux and the RFCs. */
enum Defect {
    NEWRENO_DUPLICATES(true, "under loss ns-3's NewReno can overrun its window and retransmit needlessly"),
    CUBIC_NOT_RENO_FRIENDLY(
            true, "CUBIC in ns-3 before 3.41 has no Reno-friendly region, so it is slow where windows are small"),
    DCTCP_STALLS(true, "under heavy marking ns-3's DCTCP cuts cwnd below one segment, and then waits for a timeout"),
    BBR_COLLAPSES(true, "under loss BBR in ns-3 before 3.42 can collapse to a hundredth of Linux's rate"),
    BBR_DIFFERS(false, "ns-3's BBR shares a link otherwise than Linux's, by a log-error of about 0.1 and up to 0.4");

    /** Once this part of its frames is marked, a DCTCP flow has a cwnd of a few segments. */
    private static final double HEAVY_MARKING = 0.45;

    private final boolean mendable;
    private final String words;

    Defect(boolean mendable, String words) {
        this.mendable = mendable;
        this.words = words;
    }

    /** Words each defect that a run met in a version of ns-3. */
    static List<String> met(Network network, String version, Result result, boolean mended) {
        return IntStream.range(0, result.flowCount())
                .mapToObj(row -> network.flows().get(row).flow().traffic() instanceof Traffic.OverTcp over
                        ? of(over.tcp(), version, result, row, mended)
                        : Optional.<Defect>empty())
                .flatMap(Optional::stream)
                .distinct()
                .filter(defect -> !(mended && defect.mendable))
                .map(defect -> defect.words + "; check against " + (defect.mendable ? "ns3:mended" : "linux"))
                .toList();
    }

    private static Optional<Defect> of(TcpSettings tcp, String version, Result result, int row, boolean mended) {
        boolean lost = result.get(FlowMetric.LOSS, row) > 0;
        double marking = result.get(FlowMetric.MARKING, row);
        return switch (tcp.variant()) {
            case RENO, SACK -> Optional.empty();
            case NEWRENO -> when(lost, NEWRENO_DUPLICATES);
            case CUBIC -> when((lost || marking > 0) && isBefore(41, version), CUBIC_NOT_RENO_FRIENDLY);
            case DCTCP -> when(marking > HEAVY_MARKING, DCTCP_STALLS);
            case BBR -> Optional.of(lost && !mended && isBefore(42, version) ? BBR_COLLAPSES : BBR_DIFFERS);
        };
    }

    /** A development tree, 3-dev, is taken to be new. */
    private static boolean isBefore(int release, String version) {
        return version.matches("3\\.\\d{1,3}(\\..*)?") && Integer.parseInt(version.split("\\.", -1)[1]) < release;
    }

    private static Optional<Defect> when(boolean met, Defect defect) {
        return met ? Optional.of(defect) : Optional.empty();
    }
}
