package flowgauge.output;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.Pairing;
import flowgauge.compare.TransferErrors;
import flowgauge.files.Csv;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes {@code flows.csv}, {@code summary.csv} and, if any case lists transfers, {@code sizes.csv}, case by case. */
public final class RunTables implements Outcome.Observer, Closeable {
    private record SizeRow(Comparison each, TransferErrors transfers, TransferErrors.BySize size) {}

    private static final Columns<SizeRow> SIZE_COLUMNS = new Columns<SizeRow>()
            .add("scenario", row -> row.each.scenario())
            .add("model", row -> row.each.model())
            .add("reference", row -> row.each.reference())
            .add("size_class", row -> row.size.size())
            .add("metric", row -> row.size.metric().stem())
            .add("transfers", row -> row.size.transfers())
            .add("model_s", row -> row.size.reading().model())
            .add("reference_s", row -> row.size.reading().reference())
            .add("reference_ci_s", row -> row.size.reading().referenceHalfWidth())
            .add("log_error", row -> row.size.reading().logError())
            .add("enough_samples", row -> row.size.reading().enoughSamples())
            .add("decided_by_timeouts", row -> row.transfers.timeouts());

    private final Path folder;
    private final Function<Comparison, Judgement> judgements;
    private final Csv flows;
    private final Csv summary;
    private @Nullable Csv sizes;

    public RunTables(Path folder, Function<Comparison, Judgement> judgements) throws IOException {
        this.folder = folder;
        this.judgements = judgements;
        flows = FlowRow.COLUMNS.create(folder.resolve("flows.csv"));
        summary = SummaryRow.COLUMNS.create(folder.resolve("summary.csv"));
    }

    @Override
    public void observe(Outcome outcome) throws IOException {
        for (Comparison each : outcome.stored().comparisons()) {
            summary.row(SummaryRow.COLUMNS.of(new SummaryRow(outcome, each, judgements.apply(each))));
        }
        for (Comparison each : outcome.compared()) {
            Pairing pairing = outcome.pairing(each);
            for (int flow = 0; flow < each.flows(); flow++) {
                flows.row(FlowRow.COLUMNS.of(new FlowRow(pairing, flow)));
            }
            TransferErrors transfers = each.transfers();
            if (transfers != null) {
                sizes = sizes == null ? SIZE_COLUMNS.create(folder.resolve("sizes.csv")) : sizes;
                for (TransferErrors.BySize size : transfers.sizes()) {
                    sizes.row(SIZE_COLUMNS.of(new SizeRow(each, transfers, size)));
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (summary;
                flows) {
            if (sizes != null) {
                sizes.close();
            }
        }
    }
}
