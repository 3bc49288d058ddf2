package flowgauge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.input.InputException;
import flowgauge.scenario.Link;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import flowgauge.units.Unit;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributesTest extends ImportFixture {
    /** Two sites 111 km apart. */
    private static String pair(String... edges) {
        return "graph [ node [ id 0 lat 50 lon 8 ] node [ id 1 lat 51 lon 8 ] edge [ source 0 target 1 "
                + String.join(" ] edge [ source 0 target 1 ", edges).replace('\'', '"') + " ] ]";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BandwidthMbps 30 LINK_DELAY_MS 2 packet_loss 0.01 |                            | 30Mbps 2ms 0.01 1.0    | read as probability
            rateBps 64000                                     |                            | 64kbps 556us 0.0 1.0   | read as bits
            rate_Bps 8000                                     |                            | 64kbps 556us 0.0 1.0   |
            bw_kbits 64 latencyInSeconds 0.5 lossPct 2        |                            | 64kbps 500ms 0.02 1.0  |
            capacity 4 capacityUnits 'G' len 120000 len_unit 'metres' | unit=kbps          | 4Gbps 600us 0.0 1.0    | comes before --unit
            speed 5 units 'Mbit/s' dist_miles 100             |                            | 5Mbps 804.672us 0.0 1.0 |
            thr_mbps 7 lag 3 ber 1 hops 4 | rate-attribute=thr,delay-attribute=lag,delay-unit=ms,loss-attribute=ber,loss-unit=%,weight-attribute=hops | 7Mbps 3ms 0.01 4.0 |
            weight 40 bw '1Mbps'                              | rate-attribute=weight,unit=Gbps | 40Gbps 556us 0.0 1.0 | edge attributes not used: bw
            dist 120                                          | weight-attribute=dist      | 1Gbps 600us 0.0 120.0  |
            cost 9                                            | weight-attribute=none      | 1Gbps 556us 0.0 1.0    | not used: cost
            jitter 3 loss_db 2 rateLimit 1 qos [ a 1 ]        |                            | 1Gbps 556us 0.0 1.0    | not used: jitter, loss_db, qos, rateLimit
            rate 'n/a'                                        | default-delay=5ms          | 1Gbps 556us 0.0 1.0    | no link needs --default-delay
            label '2x10G, 4 ms, 0.5% loss'                    |                            | 20Gbps 4ms 0.005 1.0   | delay read from a label
            label 'jitter 1 ms, RTT 8 ms'                     |                            | 1Gbps 4ms 0.0 1.0      |
            label '130 km'                                    |                            | 1Gbps 650us 0.0 1.0    |
            label '3 x 1 Gb/s' LinkSpeedRaw 1.0E9             |                            | 3Gbps 556us 0.0 1.0    | given the label's total
            label '40G' rate '10Gbps'                         |                            | 10Gbps 556us 0.0 1.0   | contradict the numeric speed
            label '9 ms' delay '3ms'                          |                            | 1Gbps 3ms 0.0 1.0      | contradict the numeric delay
            label '125 MB/s'                                  |                            | 1Gbps 556us 0.0 1.0    | labels in bytes, read as written
            label '< 10 Gbps'                                 |                            | 10Gbps 556us 0.0 1.0   | a range, a bound or several
            label 'Gi0/1' LabelGraphics [ text '2G' ]         |                            | 2Gbps 556us 0.0 1.0    |
            delay '5us'                                       |                            | 1Gbps 5us 0.0 1.0      | shorter than light needs
            length 111000                                     |                            | 1Gbps 555ms 0.0 1.0    | lengths far from the distance
            length 20                                         |                            | 1Gbps 100us 0.0 1.0    | lengths far from the distance
            loss 0.5                                          |                            | 1Gbps 556us 0.5 1.0    | Mininet writes 0.5 for 0.5%
            LinkSpeedRaw 100 delay_s 20                       |                            | 100bps 20s 0.0 1.0     | delays of a second or more
            """)
    void readsAnEdge(String edge, String options, String expected, String note) throws IOException {
        Imported imported = readCells(pair(edge), options);
        Link link = imported.scenario().links().get(0);
        assertThat(Unit.RATE.format(link.settings().rateBps()) + " "
                        + Unit.TIME.format(link.settings().delaySeconds()) + " "
                        + link.settings().loss() + " " + link.weight())
                .isEqualTo(expected);
        if (note == null) {
            assertThat(notes(imported)).doesNotContain("warning", "not used");
        } else {
            assertThat(notes(imported)).contains(note);
        }
    }

    @Test
    void learnsFromALaterEdgeThatTheFileWritesBytesForBits() throws IOException {
        assertThat(trunks(read(pair("label '4 GB/s'", "label '1 GB/s' rate '1Gbps'"))
                        .scenario()))
                .containsExactly("0|1 5Gbps 556us");
    }

    @Test
    void takesUnitsFromTheGraphAndListsWhatItAndItsNodesHaveBesides() throws IOException {
        Imported imported = read("""
                graph [ capacity_unit "Gbps" delay_unit "us" year 2020
                  node [ id 0 cpus 4 host_bandwidth_up "5 Mbit" host_bandwidth_down "50 Mbit" ] node [ id 1 ]
                  edge [ source 0 target 1 capacity 2 delay 30 ] ]""");
        Scenario scenario = imported.scenario();
        assertThat(trunks(scenario)).containsExactly("0|1 2Gbps 30us");
        assertThat(scenario.links().get(1).settings().rateBps()).isEqualTo(5e6);
        assertThat(scenario.ports()).containsExactly(new PortOverride("0", "0-host", 50e6, null, null, null));
        assertThat(imported.notes())
                .contains("node attributes not used: cpus (1 of 2)", "graph attributes not used: year");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rate_mbps 5      | unit=Gbps               | --unit has no effect
            delay '1ms'      | delay-unit=us           | --delay-unit has no effect
            rate_mbps 5      | loss-unit=%             | --loss-unit has no effect
            thruput 5        | rate-attribute=thruptu  | no edge has 'thruptu'; did you mean 'thruput'?
            rate_mbps 5      | demand-type=tcp         | --demand-type has no effect
            loss 2           |                         | or give --loss-unit percent
            bw 1 bwUnit 'fps' |                        | 'fps' is no unit of rate
            RATE_MB_S 5      |                         | could be bits or bytes
            bw '5 MBPS'      |                         | could be bits or bytes
            """)
    void refuses(String edge, String options, String message) {
        assertThatThrownBy(() -> readCells(pair(edge), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
