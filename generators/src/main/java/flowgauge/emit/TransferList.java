package flowgauge.emit;

import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file from which ns-2 and OMNeT++ play a run's {@link Transfers}: a line for each, with its flow, route, start and size. */
public final class TransferList {
    private TransferList() {}

    /** Tells whether a flow's transfers come from the list. */
    public static boolean holds(Traffic traffic) {
        return switch (traffic.kind()) {
            case BULK, UDP, ON_OFF -> false;
            case TRANSFER, ARRIVALS -> true;
        };
    }

    /** Tells whether a flow opens a connection for each of its transfers, be they listed or those of ON/OFF sources. */
    public static boolean hasTransfers(Traffic traffic) {
        return holds(traffic) || traffic instanceof Traffic.OnOff;
    }

    /** Writes {@code transfers.txt} if any flow needs it. */
    public static void write(Network network, Run run, Path folder) throws IOException {
        if (network.scenario().flows().stream().noneMatch(flow -> holds(flow.traffic()))) {
            return;
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve("transfers.txt"))) {
            for (Transfers.Transfer each : Transfers.of(network, run)) {
                out.write(each.flow() + " " + each.route() + " " + each.startSeconds() + " " + each.sizeBytes() + "\n");
            }
        }
    }
}
