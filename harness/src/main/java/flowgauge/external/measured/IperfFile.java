package flowgauge.external.measured;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import flowgauge.engine.FlowMetric;
import flowgauge.files.Json;
import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.units.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads what {@code iperf3 --json} wrote. A {@code --logfile} that was used again holds several replications. */
final class IperfFile {
    /** IPv6's and TCP's headers with timestamps. A path MTU further above the MSS tells nothing of the headers. */
    private static final int MOST_HEADER_BYTES = 72;

    private final String place;
    private final JsonNode test;
    private final Map<FlowMetric, Double> figures = new EnumMap<>(FlowMetric.class);
    private final List<String> notes = new ArrayList<>();

    private IperfFile(String place, JsonNode test) {
        this.place = place;
        this.test = test;
    }

    static List<Reading> read(Path file, String text) throws IOException {
        List<Reading> readings = new ArrayList<>();
        try (JsonParser parser = Json.MAPPER.createParser(text)) {
            while (parser.nextToken() != null) {
                String place = file + ":" + parser.currentTokenLocation().getLineNr();
                readings.add(new IperfFile(place, parser.readValueAsTree()).reading(file, readings.size()));
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw InputException.at(
                    file.toString(),
                    at == null ? 1 : at.getLineNr(),
                    "is cut off or not JSON; save the whole output of 'iperf3 --json', without its warnings");
        }
        return readings;
    }

    private Reading reading(Path file, int index) {
        if (test.has("error")) {
            throw error("iperf3 failed (" + Spelling.shorten(test.path("error").asText()) + "); measure again");
        } else if (test.at("/end").has("sum_received_bidir_reverse")) {
            throw error("holds two flows; measure each direction by itself, without --bidir");
        }
        String protocol = test.at("/start/test_start/protocol").asText();
        boolean goodput =
                switch (protocol) {
                    case "TCP" -> readTcp();
                    case "UDP" -> readUdp();
                    default -> throw error("is no TCP or UDP test of iperf3; save the output of 'iperf3 --json'");
                };
        if (test.at("/end/streams").size() > 1) {
            notes.add("iperf3's parallel streams are added up to one flow");
        }
        if (test.at("/start/test_start/omit").asInt() == 0 && protocol.equals("TCP")) {
            notes.add("iperf3's figures include slow start; leave it out with --omit");
        }
        return new Reading(place, "", file + " " + index, names(file), false, protocol, figures, goodput, notes);
    }

    /** Returns the names that {@code web/run-2.json} may stand for: run, run-2, its title, and web. */
    private List<String> names(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return Stream.of(
                        test.path("title").asText(),
                        stem,
                        stem.replaceFirst("[-_. ]\\d+$", ""),
                        String.valueOf(folder.getFileName()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Reads the figures, and tells whether the throughput is still goodput. */
    private boolean readTcp() {
        double goodputBps = number("/end/sum_received/bits_per_second");
        double sentBytes = test.at("/end/sum_sent/bytes").asDouble();
        if (goodputBps == 0 && sentBytes > 0) {
            throw error("lacks the receiver's figures; use the client's output of a test that ran to its end");
        }
        test.at("/end/streams").findValues("mean_rtt").stream()
                .mapToDouble(micros -> micros.asDouble() / 1e6)
                .filter(seconds -> seconds > 0)
                .average()
                .ifPresent(seconds -> figures.put(FlowMetric.RTT, seconds));
        int mss = test.at("/start/tcp_mss_default").asInt();
        if (mss > 0 && sentBytes > 0 && test.at("/end/sum_sent").has("retransmits")) {
            double retransmits = number("/end/sum_sent/retransmits");
            figures.put(FlowMetric.LOSS, retransmits / (retransmits + sentBytes / mss));
            notes.add("iperf3's retransmissions stand for TCP's loss");
        }
        int headers = test.at("/intervals/0/streams/0/pmtu").asInt() - mss;
        boolean known = mss > 0 && headers > 0 && headers <= MOST_HEADER_BYTES;
        figures.put(
                FlowMetric.THROUGHPUT, known ? wireBps(goodputBps, mss, headers + Reading.ETHERNET_BYTES) : goodputBps);
        return !known;
    }

    private boolean readUdp() {
        double loss = Math.min(1, number("/end/sum/lost_percent") / 100);
        // Before version 3.11 there is only the sum, which at the client is what was sent.
        double goodputBps = test.at("/end").has("sum_received")
                ? number("/end/sum_received/bits_per_second")
                : number("/end/sum/bits_per_second") * (1 - loss);
        int payload = (int) Math.max(1, number("/start/test_start/blksize"));
        figures.put(FlowMetric.THROUGHPUT, wireBps(goodputBps, payload, Reading.UDP_OVERHEAD_BYTES));
        figures.put(FlowMetric.LOSS, loss);
        return false;
    }

    private double wireBps(double goodputBps, int payloadBytes, int overheadBytes) {
        long frame = Math.max(Wire.ACK_BYTES, (long) payloadBytes + overheadBytes);
        notes.add("goodput is converted to wire rate: " + payloadBytes + "B of payload take " + frame + "B");
        return goodputBps * (double) frame / payloadBytes;
    }

    private double number(String pointer) {
        JsonNode value = test.at(pointer);
        if (!value.isNumber() || value.asDouble() < 0 || value.asDouble() > 1e18) {
            throw error("has no figure at " + pointer + "; use the client's output of a test that ran to its end");
        }
        return value.asDouble();
    }

    private InputException error(String message) {
        return new InputException(place + ": " + message);
    }
}
