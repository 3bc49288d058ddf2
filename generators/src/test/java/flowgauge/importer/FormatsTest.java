package flowgauge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest extends ImportFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            p,q~q,r,5Mbps,2ms                              !               ! p|q 1Gbps 1ms, q|r 5Mbps 2ms ! column 3 is taken as the rate
            0,1~1,2,5Mbps                                  !               ! 0|1 1Gbps 1ms, 1|2 5Mbps 1ms ! without a speed
            Links,May~p,q,5Mbps                            !               ! p|q 5Mbps 1ms                ! no link, left out: 1 (line 1: Links May)
            Data Centre 1,Data Centre 2,5 Mbps             !               ! Data Centre 1|Data Centre 2 5Mbps 1ms ! column 3
            Made in 2020~p q 5Mbps                         !               ! Made|in 1Gbps 1ms, p|q 5Mbps 1ms ! line 1 meets no other
            from,to,rate\uff08kbps\uff09~p,q,5            !               ! p|q 5kbps 1ms                 ! without a delay
            3 2~0 1~1 2                                    !               ! 0|1 1Gbps 1ms, 1|2 1Gbps 1ms ! taken as counts
            2,1~0,4,5~1,6,7~0,1,8                          ! unit=Mbps     ! 0|1 8Mbps 1ms                ! taken as nodes, not links: 2
            2~p 4.5 5~q 6 7~1~p q 3ms                      !               ! p|q 1Gbps 3ms                ! taken as nodes, not links: 2
            9 9~0 1 5Mbps                                  !               ! 0|1 5Mbps 1ms                ! counts in line 1 do not match
            node1 node2~node2 node3                        !               ! node1|node2 1Gbps 1ms, node2|node3 1Gbps 1ms ! without a speed
            `# src dst delay (us)~p q 7 # a remark`        !               ! p|q 1Gbps 7us                ! without a speed
            p q 4ms 10 Mbps                                !               ! p|q 10Mbps 4ms               ! column 4 is taken as the rate
            p q 7                                          !               ! p|q 1Gbps 1ms                ! not used: column 3
            Ulm,+DE1 Bonn,+DE2 7                           ! delay-unit=ms ! Ulm,+DE1|Bonn,+DE2 1Gbps 7ms ! column 3 is taken as the delay
            p q 1 2 3                                      ! rate-attribute=5,unit=Gbps ! p|q 3Gbps 1ms   ! not used: column 3, column 4
            p q {'bw': 3, 'delay': '2ms', 'red': True}     ! unit=Mbps     ! p|q 3Mbps 2ms                ! not used: red
            h1 s1 bw=3 delay='2ms'~s1 h2                   ! unit=Mbps     ! h1|s1 3Mbps 2ms, s1|h2 1Gbps 1ms ! taken as hosts
            NODES 2~label~p~q~EDGES 1~src dest weight bw delay~0 1 1 5000 12 ! delay-unit=ms ! p|q 5Mbps 12ms ! one-way edges
            NODES 2~label~p~q~EDGES 1~src dest weight bw delay~0 1 1 5000 12 !               ! p|q 5Mbps 12us ! need --delay-unit ms
            {"nodes": [{"id": "p"}, {"id": "q"}], "links": [{"source": 1, "target": 0, "x": null}]} ! ! q|p 1Gbps 1ms ! without a speed
            {"nodes": [{"id": [0, 1]}, {"id": 2}], "edges": [{"source": [0, 1], "target": 2, "bw": {"value": 2, "unit": "G"}}]} ! ! 0-1|2 2Gbps 1ms ! without a delay
            """)
    void usesOrNamesEveryRow(String lines, String options, String links, String note) throws IOException {
        Imported imported = readCells(lines, options);
        assertThat(String.join(", ", trunks(imported.scenario()))).isEqualTo(links);
        assertThat(notes(imported)).contains(note);
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.SNDLIB, Samples.SNDLIB_XML})
    void readsSndlibWithItsDemands(String text) throws IOException {
        Imported imported = read(text);
        assertThat(trunks(imported.scenario())).containsExactly("Ulm|Bonn 40Gbps 556us", "Bonn|Kiel 1Gbps 1.112ms");
        assertThat(imported.scenario().flows())
                .containsExactly(Flow.of("f1", "Ulm-host", "Kiel-host", new Traffic.Udp(0.5e9)));
        assertThat(notes(imported)).contains("no capacity installed").containsIgnoringCase("admissible");
        assertThat(trunks(read(text, "rate-attribute", "largestModule").scenario()))
                .contains("Bonn|Kiel 100Gbps 1.112ms");
        assertThat(read(text, "all-pairs", "true").scenario().flows()).hasSize(6);

        Files.writeString(folder.resolve("d"), text);
        assertThat(read("Kiel Ulm", "demands", "d").scenario().flows())
                .isEqualTo(imported.scenario().flows());
    }

    @Test
    void findsTheEndsOfJsonDemandsByIdEvenWhereNamesAreNumbers() throws IOException {
        assertThat(read(Samples.NODE_LINK, "unit", "kbps").scenario().flows())
                .containsExactly(Flow.of("f1", "1-host", "2-host", new Traffic.Udp(30e3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3 100 50000 9.5", "1 2 3 50000 9.5", "1 2 3 50 9.5 20"})
    void makesATransferOfEachCountedHpccFlow(String row) throws IOException {
        Files.writeString(folder.resolve("d"), "1\n" + row + "\n" + row + "\n");
        Imported imported = read(Samples.HPCC, "demands", "d");
        Scenario scenario = imported.scenario();
        assertThat(scenario.hosts()).containsExactly("1", "2");
        assertThat(trunks(scenario)).containsExactly("0|1 25Gbps 1us", "0|2 40Gbps 2us");
        assertThat(scenario.flows())
                .containsExactly(Flow.of(
                                "f1",
                                "1",
                                "2",
                                new Traffic.Transfer(scenario.defaults().tcp(), 50_000))
                        .withTimes(9.5, Double.POSITIVE_INFINITY));
        assertThat(scenario.run().warmupSeconds() + scenario.run().durationSeconds())
                .isGreaterThan(14);
        assertThat(notes(imported)).contains("flows beyond the count", "rows of text after the links");
    }

    @Test
    void takesNoShortFirstDemandForATitle() throws IOException {
        Files.writeString(folder.resolve("d"), "p,q\nq,p,5Mbps\n");
        assertThatThrownBy(() -> read("p q", "demands", "d")).hasMessageContaining("d:1: names two nodes");
    }

    @Test
    void keepsHostsUnlessTheyHaveToForward() throws IOException {
        Scenario scenario = read("""
                graph [ node [ id "a" type "Server" ] node [ id "b" isHost 1 ] node [ id "relay" role "host" ]
                  node [ id "s" type "leaf" ] node [ id "t" ]
                  edge [ source "a" target "s" ] edge [ source "s" target "relay" ]
                  edge [ source "relay" target "t" ] edge [ source "t" target "b" ] ]""", "all-pairs", "true").scenario();
        assertThat(scenario.hosts()).containsExactly("a", "b", "relay-host");
        assertThat(scenario.switches()).extracting(Switch::name).containsExactly("relay", "s", "t");
        assertThat(Network.of(scenario).flows()).hasSize(6);
    }

    @Test
    void readsADrawingWithGroupsAndSeveralLabels() throws IOException {
        Imported imported = read("""
                <graphml xmlns:y="urn:y"><key id="n" for="node" yfiles.type="nodegraphics"/>
                <key id="e" for="edge" yfiles.type="edgegraphics"/><key id="g" for="edge" attr.name="Edge Label"/>
                <graph><node id="box"><data key="n"><y:GroupNode><y:NodeLabel>Rack</y:NodeLabel></y:GroupNode></data><graph>
                <node id="0"><data key="n"><y:Shape><y:NodeLabel>10.0.0.1</y:NodeLabel><y:NodeLabel>Core</y:NodeLabel></y:Shape></data></node>
                </graph></node><node id="1"/><node id="2"/>
                <edge source="0" target="1"><data key="e"><y:Line><y:EdgeLabel>E1/3</y:EdgeLabel><y:EdgeLabel>25G</y:EdgeLabel></y:Line></data></edge>
                <edge source="1" target="2"><data key="g">STM-1</data><data key="delay">4ms</data></edge></graph></graphml>""");
        assertThat(imported.scenario().switches()).extracting(Switch::name).containsExactly("Core", "1", "2");
        assertThat(trunks(imported.scenario())).containsExactly("Core|1 25Gbps 1ms", "1|2 155.52Mbps 4ms");
        assertThat(notes(imported)).contains("group boxes", "(Rack)", "nodes with several labels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            <gexf></gexf>                              ! net: is GEXF; import reads GraphML, GML
            digraph g {~graph [rankdir=LR]~a -> b~}    ! is Graphviz DOT
            *Vertices 2~1 "a"~2 "b"~*Edges~1 2         ! is Pajek
            {"elements": {"nodes": []}}                ! is Cytoscape JSON
            {"a": 1}                                   ! is JSON without the lists
            hosts: [a, b]~links: [{between: [a, b]}]   ! is a Flowgauge scenario
            0 1 1~1 0 1~1 1 0                          ! is an adjacency matrix
            ,a,b~a,0,1~b,1,0                           ! is an adjacency matrix
            Dear reader, this is no network at all     ! import reads GraphML, GML
            200 10~2000 40~30000 70~400000 100         ! make no network
            p 48.1 9.2~q 50.3 8.7~p q 5                ! net:1: 'p 48.1 9.2' is neither a link
            p,5Mbps,1ms~q,2Mbps,1ms                    ! net:1: 'p 5Mbps 1ms' is neither a link
            p q 1ms~stray~q r 1ms                      ! net:2: 'stray' is neither a link
            3 1 5~0~0 1 1Gbps 1us 0                    ! net:1: counts 5 links, but 1 follow
            2 1 1~0~0 7 1Gbps 1us 0                    ! net:3: there is no node 7
            1~1 2 3 100 5000 2                         ! give this file to --demands
            NODES (~a ( 1 )~)                          ! net:2: is not valid in this section
            NODES (~a                                  ! is never closed
            <network><links>~<link/></links></network> ! net:2: link: has no <source>
            """)
    void refusesByName(String lines, String message) {
        assertThatThrownBy(() -> readCells(lines, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
