package flowgauge.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flowgauge.input.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficMatrixTest {
    private static TrafficMatrix parse(String lines, String unit) {
        return TrafficMatrix.parse("m.csv", lines.replace('~', '\n'), unit, List.of("a", "b", "c", "1", "2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,rate~a,b,1.5Mbps~b,a,200 kbit/s~a,c,0                 | ''
            from,to,rate~a,b,1.5~b,a,200kbps                              | Mbps
            Source,Destination,Demand (kbps),note~a,b,1500,x~b,a,200,y    | ''
            to,from,rate_mbps~b,a,1.5~a,b,0.2                             | Mb/s
            from,to,Mbps~a,b,1.5~b,a,0.2                                  | ''
            a,b,1.5Mbps~b,a,0.2Mbps                                       | ''
            Busy hour~~from;to;rate [Mbit/s]~a;b;1,5~b;a;0,2              | ''
            ,a,b~a,,1.5~b,0.2,                                            | Mbps
            Mbps,a,b,c~a,-,1.5,0~b,0.2,-,0~c,0,0,-                        | ''
            from/to (kbps),b,a~a,1500,0~b,0,200                           | ''
            MBPS,a,b,Total~a,0,1.5,1.5~b,0.2,0,0.2~Total,0.2,1.5,1.7      | ''
            from,to,rate~a,b,1.5~b,a,0.2~Total,,1.7                       | Mbps
            FROM,A,B~a,0,1.5Mbps~b,200kbps,0                              | ''
            """)
    void readsEveryLayout(String lines, String unit) {
        assertThat(parse(lines, unit).demands())
                .extracting(Demand::from, Demand::to, Demand::rateBps)
                .containsExactly(tuple("a", "b", 1.5e6), tuple("b", "a", 200e3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {",1,2~1,0,5~2,0,0", "1,2,5~2,1,0"})
    void nodesMayBeNumbers(String lines) {
        assertThat(parse(lines, "bps").demands())
                .extracting(Demand::from, Demand::to, Demand::rateBps)
                .containsExactly(tuple("1", "2", 5.0));
    }

    @Test
    void theDiagonalIsLeftOutWithAWarning() {
        TrafficMatrix matrix = parse("Mbps,a,b~a,7,1~b,2,0", "");

        assertThat(matrix.demands()).hasSize(2);
        assertThat(matrix.warnings()).containsExactly("m.csv:2: 'a' to 'a' (7Mbps) crosses no link and is left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,rate~a,b,5          | ''   | m.csv:2 | --unit Mbps
            from,to,rate (Mbps)~a,b,5   | kbps | m.csv:1 | the header says Mbps but --unit says kbps
            from,to,rate (MB/S)~a,b,5   | Mbps | m.csv:1 | could be bits or bytes
            from,to,rate (Mbps)~a,b,5   | MBPS | --unit  | could be bits or bytes
            from,to,rate~a,b,-5Mbps     | ''   | m.csv:2 | negative
            from,to,rate~a,b,fast       | ''   | m.csv:2 | is not a rate
            from,to,rate~a,b,           | ''   | m.csv:2 | is empty
            from,to,rate~a,b,0          | ''   | m.csv   | has no demand
            x,y,z~a,b,5Mbps             | ''   | m.csv:1 | is neither a header
            """)
    void namesTheLineAndTheFault(String lines, String unit, String place, String fault) {
        assertThatThrownBy(() -> parse(lines, unit))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place + ":")
                .hasMessageContaining(fault);
    }
}
