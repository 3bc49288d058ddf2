package flowgauge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.files.Folders;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFileTest {
    private static final Network NETWORK =
            ScenarioFile.parse("test", "{hosts: [a, b], links: [{between: [a, b]}], flows: [{from: a, to: b}]}");
    private static final Run RUN = Run.of(NETWORK.scenario().run()).withTrace(3.5);
    private static final String WHOLE = """
            flowgauge-result 1
            flow 0 throughput_bps 6.5e7 rtt_s 0.25 loss -nan
            port 1 utilisation 0.5
            trace queue_frames 1 3 4
            active 0.25 0.75
            finished 0 1 2
            finished 0 3
            unfinished 0 9
            counter events 12
            note two words
            seconds 1.5
            end
            """;

    @TempDir
    Path folder;

    private Result read(String text) throws IOException {
        return ResultFile.read(Files.writeString(folder.resolve("result.txt"), text), NETWORK, RUN)
                .build();
    }

    @Test
    void readsEveryKindOfLine() throws IOException {
        Result result = read(WHOLE);
        assertThat(result.throughputBps(0)).isEqualTo(6.5e7);
        assertThat(result.get(FlowMetric.RTT, 0)).isEqualTo(0.25);
        assertThat(result.get(FlowMetric.LOSS, 0)).isNaN();
        assertThat(result.get(PortMetric.UTILISATION, 0)).isNaN();
        assertThat(result.get(PortMetric.UTILISATION, 1)).isEqualTo(0.5);
        assertThat(result.trace().values(Trace.Series.QUEUE, 1)).containsExactly(3, 4);
        assertThat(result.activeDistribution()).containsExactly(0.25, 0.75);
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isEqualTo(2);
        assertThat(result.get(FlowMetric.TRANSFER_TIME_P99, 0)).isEqualTo(9);
        assertThat(result.get(FlowMetric.UNFINISHED, 0)).isEqualTo(1);
        assertThat(result.counters()).containsEntry("events", 12.0);
        assertThat(result.notes()).containsExactly("two words");
        assertThat(result.engineSeconds()).isEqualTo(1.5);
    }

    @Test
    void refusesAFileCutOffAtAnyByte() {
        for (int length = 0; length < WHOLE.strip().length(); length++) {
            String part = WHOLE.substring(0, length);
            assertThatThrownBy(() -> read(part), part)
                    .isInstanceOf(EngineException.class)
                    .hasMessageContaining("result.txt");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            result 1       | result 2   | :1: the simulator's result is malformed
            flow 0         | flow 1     | :2:
            6.5e7          | fast       | :2:
            6.5e7          | nan        | no throughput for flow 'f1'
            6.5e7          | -1         | no valid throughput
            finished 0 3   | finished 1 | :7:
            active 0.25    | transfers  | expected 0 values
            rtt_s          | rtt        | unknown figure 'rtt'
            frames 1 3 4   | frames 1 3 | expected 2 samples
            """)
    void refusesAMalformedFile(String good, String bad, String message) {
        assertThatThrownBy(() -> read(WHOLE.replace(good, bad)))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining(message);
    }

    @Test
    void temporaryFolderIsKeptOnlyOnFailure() throws IOException {
        List<Path> used = new ArrayList<>();
        WorkFolder.use(RUN, temporary -> {
            used.add(temporary);
            return read(WHOLE);
        });
        assertThatThrownBy(() -> WorkFolder.use(RUN, temporary -> {
                    used.add(temporary);
                    return ResultFile.read(temporary.resolve("result.txt"), NETWORK, RUN)
                            .build();
                }))
                .hasMessageContaining("wrote no result");
        assertThat(used.get(0)).doesNotExist();
        assertThat(used.get(1)).exists();
        Folders.delete(used.get(1));
    }
}
