package flowgauge.importer;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.scenario.Link;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportersTest extends ImportFixture {
    @ParameterizedTest
    @ValueSource(strings = {Samples.GRAPHML, Samples.GML})
    void accountsForEveryQuirk(String text) throws IOException {
        Imported imported = read(text, "default-rate", "40Mbps", "default-delay", "3ms");
        assertThat(imported.scenario().switches())
                .extracting(Switch::name)
                .containsExactly("Zürich", "no", "no-2", "Far & away");
        // One degree of latitude is 111.19 km.
        assertThat(trunks(imported.scenario())).containsExactly("Zürich|no 10.95328Gbps 556us", "no|no-2 40Mbps 3ms");
        assertThat(String.join("\n", imported.notes()))
                .contains(
                        "speeds read from a label: 1 (OC-192c as 9.953Gbps)",
                        "repeated labels numbered: 1 (no-2)",
                        "self-loops left out: 1 (no)",
                        "2 separate parts, the largest with 3 of the 4 sites",
                        "parallel edges merged into a link with the sum of their rates: 1 (Zürich - no)",
                        "--default-rate of 40Mbps: 1",
                        "--default-delay of 3ms: 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Samples.GRAPHML,
                Samples.GML,
                Samples.REPETITA,
                Samples.LINKS,
                Samples.SNDLIB,
                Samples.SNDLIB_XML,
                Samples.NODE_LINK
            })
    void readsEveryEncodingAndLineEnd(String text) throws IOException {
        Imported plain = read(text);
        for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
            Path file = Files.writeString(folder.resolve("net"), "\r\n" + text.replace("\n", "\r\n"), charset);
            Imported encoded = Importers.read(file, Map.of());
            assertThat(encoded.scenario()).isEqualTo(plain.scenario());
            assertThat(notes(encoded).replace("line 2", "line 1")).isEqualTo(notes(plain));
        }
    }

    @Test
    void believesAnXmlDeclaration() throws IOException {
        String text = Samples.GRAPHML.replace("utf-8", "ISO-8859-2").replace("Zürich", "Łódź");
        Path file = Files.writeString(folder.resolve("net"), text, Charset.forName("ISO-8859-2"));
        assertThat(Importers.read(file, Map.of()).scenario().hosts()).contains("Łódź-host");
    }

    @Test
    void flowsStayWithinAPart() throws IOException {
        assertThat(read(Samples.GML, "all-pairs", "true").scenario().flows()).hasSize(6);
        Scenario random = read(Samples.GML, "random-flows", "200").scenario();
        assertThat(Network.of(random).flows().stream()
                        .map(flow -> flow.from() + ">" + flow.to())
                        .distinct())
                .hasSize(6);
        assertThat(read(Samples.GML, "random-flows", "200").scenario()).isEqualTo(random);
        assertThat(read(Samples.GML, "random-flows", "200", "seed", "2")
                        .scenario()
                        .flows())
                .isNotEqualTo(random.flows());
    }

    @Test
    void joinsRepetitasDirectionsAndScalesItsDemands() throws IOException {
        Files.writeString(folder.resolve("d"), Samples.DEMANDS);
        Imported imported = read(Samples.REPETITA, "demands", "d", "rate-scale", "0.1");
        Scenario scenario = imported.scenario();
        assertThat(trunks(scenario)).containsExactly("a|b 100Mbps 1.5ms", "b|c 4Mbps 20us");
        assertThat(scenario.ports()).containsExactly(new PortOverride("b", "a", 50e6, 0.0015, 0.0, null, 20.0));
        assertThat(scenario.links()).extracting(Link::weight).startsWith(10.0, 7.0);
        assertThat(scenario.links().get(3).settings().rateBps())
                .as("b's host receives 100 and 4")
                .isEqualTo(104e6);
        assertThat(scenario.flows()).singleElement().satisfies(flow -> {
            assertThat(flow.from() + flow.to()).isEqualTo("a-host[c-host]");
            assertThat(flow.traffic()).isEqualTo(new Traffic.Udp(250e3));
        });
        assertThat(String.join("\n", imported.notes()))
                .contains("one-way edges made full duplex: 1", "demands that cross no link, left out: 2");
    }

    @Test
    void takesDemandsFromATableByLabelOrId() throws IOException {
        Files.writeString(folder.resolve("d"), "from;to;rate\nZürich;2;1,5\nno;Far & away;2\n");
        Imported imported = read(Samples.GML, "demands", "d", "unit", "Mbps");
        assertThat(imported.scenario().flows()).singleElement().satisfies(flow -> {
            assertThat(flow.to()).containsExactly("no-2-host");
            assertThat(flow.traffic()).isEqualTo(new Traffic.Udp(1.5e6));
        });
        assertThat(imported.notes()).contains("demands between separate parts, left out: 1 (no to Far & away)");
    }

    @Test
    void readsALinkList() throws IOException {
        Imported imported = read(Samples.LINKS);
        assertThat(trunks(imported.scenario()))
                .containsExactly("010|1e3 2.5Mbps 50us", "1e3|Köln 155.52Mbps 2ms", "Köln|on 1Gbps 1ms");
        assertThat(imported.scenario().links().get(0).settings().loss()).isEqualTo(0.005);
        assertThat(imported.notes()).contains("edge attributes not used: Owner (1 of 3)");
    }

    @Test
    void keepsTheFirstRowOfALinkListWithoutAHeader() throws IOException {
        assertThat(trunks(read("a,b,10Mbps,2ms\nb,c,5Mbps\n").scenario()))
                .containsExactly("a|b 10Mbps 2ms", "b|c 5Mbps 1ms");
    }

    @Test
    void takesNoShortFirstLinkForATitle() throws IOException {
        assertThat(trunks(read("Links, May\na,b,10Mbps\nb,c,5Mbps,2ms\nc,d,5Mbps,3ms\n")
                        .scenario()))
                .containsExactly("a|b 10Mbps 1ms", "b|c 5Mbps 2ms", "c|d 5Mbps 3ms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Site A,Site B", "NODE_A,NODE_B"})
    void findsTheEndsUnderTheirLetters(String ends) throws IOException {
        assertThat(trunks(read(ends + ",Speed\na,b,10Mbps\n").scenario())).containsExactly("a|b 10Mbps 1ms");
    }

    @Test
    void pointsOutALikelySlip() throws IOException {
        assertThat(read("from,to\nBonn,Ulm\nBONN,Kiel\n").notes())
                .anyMatch(note -> note.endsWith("separate sites: 1 (Bonn and BONN)"));
    }

    @Test
    void keepsHostsAndNumberedSitesApartFromOtherLabels() throws IOException {
        String nodes =
                "node [id 0 label \"a-host\"] node [id 1 label \"a\"] node [id 2 label \"a-2\"] node [id 3 label \"x\\u\"]";
        assertThat(read("graph [" + nodes + "]").scenario().switches())
                .extracting(Switch::name)
                .containsExactly("a-host", "a-3", "a-2", "x\\u");
    }

    @Test
    void takesLabelsFromADrawing() throws IOException {
        Imported imported = read("""
                <graphml xmlns:y="urn:y"><key id="n" for="node" yfiles.type="nodegraphics"/>
                <key id="e" for="edge" yfiles.type="edgegraphics"/><key id="delay"><default>2ms</default></key>
                <graph edgedefault="directed"><node id="0"><data key="n"><y:Shape><y:NodeLabel>Core<y:Model/></y:NodeLabel></y:Shape></data></node>
                <node id="1"/><edge source="0" target="1"><data key="e"><y:Line><y:EdgeLabel>10GE</y:EdgeLabel></y:Line></data></edge>
                <hyperedge/></graph></graphml>""");
        assertThat(trunks(imported.scenario())).containsExactly("Core|1 10Gbps 2ms");
        assertThat(imported.notes()).contains("hyperedges left out: 1 (line 5)");
    }

    @Test
    void neverLoadsADtdOrAnEntity() throws IOException {
        String secret = Files.writeString(folder.resolve("secret"), "classified")
                .toUri()
                .toString();
        String dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY x 'classified'>")
                .toUri()
                .toString();
        String broken = Files.writeString(folder.resolve("broken"), "<<< loading this fails")
                .toUri()
                .toString();
        String body =
                "<graphml><key id='label'/><graph><node id='a'><data key='label'>%s</data></node></graph></graphml>";

        assertThat(read("<!DOCTYPE graphml SYSTEM '" + broken + "'>" + body.formatted("b"))
                        .scenario()
                        .hosts())
                .containsExactly("b-host");
        for (String doctype : List.of("SYSTEM '" + dtd + "'", "[<!ENTITY x SYSTEM '" + secret + "'>]")) {
            assertThatThrownBy(() -> read("<!DOCTYPE graphml " + doctype + ">" + body.formatted("&x;")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("entit")
                    .hasMessageNotContaining("classified");
        }
    }

    @Test
    void warnsOfASlowSimulation() throws IOException {
        String lan = "from,to,rate,delay\na,b,100Gbps,1us\n";
        assertThat(read(lan, "all-pairs", "true").notes()).anyMatch(note -> note.contains("--rate-scale"));
        assertThat(read(lan, "all-pairs", "true", "rate-scale", "0.001").notes())
                .noneMatch(note -> note.contains("frame-hops"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OC-192c               | 9953.28
            STM-4                 | 622.08
            dark fibre 1 Gb/s     | 1000
            2,5 Gbit/s            | 2500
            2-34 Mbit/s           | 2
            10 GBPS               | 10000
            10 MB/s               | 80
            2x10GE                | 20000
            STM-1 x 4             | 622.08
            100G                  | 100000
            155M leased           | 155
            10GBASE-LR            | 10000
            Gigabit Ethernet      | 1000
            FastEthernet          | 100
            DS-3                  | 44.736
            E1                    | 2.048
            10GEx6                | 60000
            10G (x2)              | 20000
            4x1 Gbps + 2x STM-1   | 4311.04
            10G SFP+ 10GBASE-SR   | 10000
            TenGigE               | 10000
            Gi0/1 100 Mb/s        | 100
            ATM 34/45 Mbit/s      | 45
            E1/1                  |
            T1 0/1                |
            ge-0/0/1              |
            10GE1/0/24            |
            GigabitEthernet 0/1   |
            Dark Green            |
            Lit Fibre             |
            e1                    |
            cable of 10 m         |
            1,000 Mb/s            |
            Block 3               |
            """)
    void findsASpeedInALabel(String label, Double mbps) {
        assertThat(Optional.ofNullable(SpeedLabel.parse(label)).map(SpeedLabel.Speed::bps))
                .isEqualTo(Optional.ofNullable(mbps).map(value -> Math.rint(value * 1e6)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <graphml>~<graph>~<node id='a'>~</graph>                     | net:4: not valid XML
            <html></html>                                                | <html> is not GraphML
            <graphml><graph>~<node/></graph></graphml>                   | net:2: <node> has no id
            <graphml><graph/></graphml>                                  | has no nodes
            graph [ node [ id 1 ]~edge [ source 1 ] ]                    | net:2: this edge has no target
            graph [ node [ id 1 ]~edge [ source 1 target 2 ] ]           | net:2: no node has the id '2'
            graph [ node [ id 1 ]~node [ id 1 ] ]                        | net:2: two nodes have the id '1'
            graph [ node [ id 1 ]~edge [ source 1 target 1 speed 10 ] ]  | net:2: speed: '10' has no unit; write one, or give an option like --unit
            graph [ node [ id 1                                          | the file ends too early
            NODES 2~label x y~a 0 0~EDGES 0                              | net:4: row 2 of the 2 NODES must have 3 values
            NODES 1~label~a~EDGES 1~src dest weight bw delay~0 1 1 1 1   | net:6: dest: there is no node 1
            NODES 999999999~label x y                                    | NODES must be from 0 to 500000
            DEMANDS 0~label src dest bw                                  | give this file to --demands
            from,to,rate~a,b,-5Mbps                                      | net:2: rate: '-5Mbps' is negative
            from,to,rate~a,b,fast                                        | net:2: rate: 'fast' is not a rate
            from,to,length (hops)~a,b,5                                  | 'hops' is no unit of length
            here,there~a,b                                               | nor a header with the columns 'from' and 'to'
            """)
    void namesThePlaceAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
