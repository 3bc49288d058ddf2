package flowgauge.external.measured;

import flowgauge.engine.FlowMetric;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads what ns-3's {@code FlowMonitor::SerializeToXmlFile} wrote, in which a connection's ACKs are a flow too. */
final class FlowMonitorFile {
    private static final List<String> NOTES = List.of(
            "FlowMonitor's IP bytes are converted to wire rate by adding 38B to each packet",
            "FlowMonitor's figures include slow start and duplicate segments, and lack link losses of the last 10s");

    private FlowMonitorFile() {}

    /** The attributes of a flow's statistics and of its classifier's entry. */
    private record Entry(String file, int line, Map<String, String> attributes) {
        Node get(String name) {
            String value = attributes.get(name);
            if (value == null) {
                throw InputException.at(file, line, "a flow has no " + name + "; use FlowMonitor's whole file");
            }
            return Node.at(file, line, name, value);
        }

        double count(String name) {
            return get(name).blame(() -> Long.parseUnsignedLong(get(name).text()) & Long.MAX_VALUE);
        }

        String end(String side) {
            return get(side + "Address").text() + ":" + get(side + "Port").text();
        }

        String protocol() {
            return get("protocol").text().equals("6") ? "TCP" : "UDP";
        }

        String key(String from, String to) {
            return protocol() + " " + end(from) + " " + end(to);
        }

        double delaySeconds() {
            return get("delaySum").seconds() / count("rxPackets");
        }
    }

    static List<Reading> read(String file, String text) {
        Map<String, Entry> byEnds = new LinkedHashMap<>();
        for (Entry entry : parse(file, text)) {
            byEnds.put(entry.key("source", "destination"), entry);
        }
        List<Reading> readings = new ArrayList<>();
        for (Entry entry : byEnds.values()) {
            Entry reverse = entry.protocol().equals("TCP") ? byEnds.get(entry.key("destination", "source")) : null;
            if (reverse == null || entry.count("txBytes") >= reverse.count("txBytes")) {
                readings.add(reading(entry, reverse));
            }
        }
        if (readings.isEmpty()) {
            throw InputException.at(file, 1, "holds no flows; name a file that ns-3's FlowMonitor wrote");
        }
        return readings;
    }

    private static Reading reading(Entry data, @Nullable Entry acks) {
        double packets = data.count("rxPackets");
        double lost = data.count("lostPackets");
        double seconds = data.get("timeLastRxPacket").seconds()
                - data.get("timeFirstTxPacket").seconds();
        double bits = 8 * (data.count("rxBytes") + Reading.ETHERNET_BYTES * packets);
        Map<FlowMetric, Double> figures = new EnumMap<>(FlowMetric.class);
        figures.put(FlowMetric.THROUGHPUT, seconds > 0 ? bits / seconds : 0);
        figures.put(FlowMetric.LOSS, lost / Math.max(1, lost + packets));
        if (packets > 0) {
            figures.put(FlowMetric.DELAY, data.delaySeconds());
            if (acks != null && acks.count("rxPackets") > 0) {
                figures.put(FlowMetric.RTT, data.delaySeconds() + acks.delaySeconds());
            }
        }
        List<String> names = List.of(
                data.end("source") + "->" + data.end("destination"),
                data.get("destinationPort").text(),
                data.get("sourceAddress").text() + "->"
                        + data.get("destinationAddress").text());
        return new Reading(
                data.file() + ":" + data.line(), "", data.file(), names, false, data.protocol(), figures, false, NOTES);
    }

    /** Returns the flows in the order of their first packets, which is that of their statistics. */
    private static Iterable<Entry> parse(String file, String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        Map<String, Entry> byId = new LinkedHashMap<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("Flow")) {
                    Entry entry = byId.computeIfAbsent(
                            String.valueOf(xml.getAttributeValue(null, "flowId")),
                            id -> new Entry(file, xml.getLocation().getLineNumber(), new HashMap<>()));
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        entry.attributes().put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                    }
                }
            }
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw InputException.at(file, line, "is cut off or not XML; use FlowMonitor's whole file");
        }
        return byId.values();
    }
}
