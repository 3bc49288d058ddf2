package flowgauge.external.ns3;

import flowgauge.emit.Bundle;
import flowgauge.emit.ns3.Ns3Input;
import flowgauge.emit.ns3.StackInput;
import flowgauge.engine.Feature;
import flowgauge.engine.Run;
import flowgauge.external.ResultFile;
import flowgauge.process.BuildCache;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A C++ program that runs scenarios in ns-3. */
sealed interface Flavour {
    Set<Feature> features();

    List<String> unsupported(Network network);

    Bundle source();

    /** Returns the program, which is compiled on first use. */
    Path compiled(Installation ns3, BuildCache builds);

    /** Writes a folder in which {@code run.sh} runs a scenario. */
    void emit(Network network, Run run, Path folder) throws IOException;

    /** Emits a scenario, and returns the arguments with which the compiled program runs it there. */
    List<String> prepare(Network network, Run run, Path folder) throws IOException;

    /** Words what it approximates or leaves out of a run. */
    default List<String> notes(Network network, Run run) {
        return List.of();
    }

    /** ns-3's TCP, links and AQMs without its IP layer, which is several times faster and expresses more. */
    record Driver(boolean mended) implements Flavour {
        @Override
        public Set<Feature> features() {
            return Ns3Input.FEATURES;
        }

        @Override
        public List<String> unsupported(Network network) {
            return Ns3Input.unsupported(network);
        }

        @Override
        public Bundle source() {
            return Ns3Input.DRIVER;
        }

        @Override
        public Path compiled(Installation ns3, BuildCache builds) {
            return ns3.compile("driver", source(), builds, source()::copyTo);
        }

        @Override
        public void emit(Network network, Run run, Path folder) throws IOException {
            Ns3Input.write(network, run, mended, folder);
        }

        @Override
        public List<String> prepare(Network network, Run run, Path folder) throws IOException {
            emit(network, run, folder);
            return List.of(Ns3Input.SCENARIO, ResultFile.NAME);
        }
    }

    /** An ordinary ns-3 program, with the Internet stack and stock applications. */
    record Stack() implements Flavour {
        @Override
        public Set<Feature> features() {
            return StackInput.FEATURES;
        }

        @Override
        public List<String> unsupported(Network network) {
            return StackInput.unsupported(network);
        }

        @Override
        public Bundle source() {
            return StackInput.SOURCE;
        }

        @Override
        public Path compiled(Installation ns3, BuildCache builds) {
            return ns3.compile(StackInput.PROGRAM, source(), builds, StackInput::writeBlank);
        }

        @Override
        public void emit(Network network, Run run, Path folder) throws IOException {
            StackInput.write(StackInput.table(network, run), run, folder);
        }

        @Override
        public List<String> prepare(Network network, Run run, Path folder) throws IOException {
            emit(network, run, folder);
            Files.writeString(folder.resolve(Ns3Input.SCENARIO), StackInput.table(network, run));
            List<String> arguments = new ArrayList<>(StackInput.arguments(Ns3Input.SCENARIO, run));
            arguments.addAll(List.of("--result=" + ResultFile.NAME, "--progress=progress.txt"));
            return arguments;
        }

        @Override
        public List<String> notes(Network network, Run run) {
            List<String> notes = new ArrayList<>();
            if (network.ports().stream()
                    .flatMap(port -> port.queue().leaves().stream())
                    .anyMatch(fifo -> fifo.limit().inBytes())) {
                notes.add("a limit in bytes counts IP packets: it holds as many full frames, but more short ones");
            }
            if (run.traceSeconds() > 0) {
                notes.add("ns3:stack gives no trace; emit the program and run it with --pcap, or use ns3");
            }
            return notes;
        }
    }
}
