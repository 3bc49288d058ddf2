package flowgauge.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.input.InputException;
import flowgauge.units.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static List<String> demands(String text) {
        Table table = Table.parse("m.csv", text, List.of("from", "to", "rate"));
        Column from = table.get(List.of("from"));
        Column to = table.get(List.of("to"));
        Column rate = table.get(List.of("rate"));
        return table.rows().stream()
                .map(row -> row.text(from) + ">" + row.text(to) + " "
                        + Unit.RATE.format(row.numeric(rate).quantity(Unit.RATE, rate.unit(), "write one")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,rate\nno,010,2.5Mbps\n1e3,on,1Gbps\n",
                "from,to,rate\r\nno,010,2.5 Mbit/s\r\n1e3,on,125 MBps",
                "from,to,rate\rno,010,2.5Mb/s\r1e3,on,1e9bps\r",
                "From;To;Rate (Mb/s)\nno;010;2,5\n1e3;on;1.000\n",
                "FROM\tTO\tRATE_MBPS\nno\t010\t2,5\n1e3\ton\t1 000\n",
                "from|to|rate in kbit/s\nno|010|2500\n1e3|on|1,000,000\n",
                "sep=;\nfrom;to;rate [Mbps]\nno;010;2,500\n1e3;on;1 Gb/s\n",
                "Demands, May, 2026\n,,\n\nfrom,to,rate/Mbps,,\n\nno,010,2.5,,\n,,,\n1e3,on,\"1,000\"\n\n",
                " from ,\tto , rate \n \"no\" ,\t010\u00a0, \"2,5 Mbps\" \n1e3,\ton,1Gbps\t\n",
                "# from,to,rate,note\nno,010,2.5Mbps,\"two\nlines\"\n1e3,on,1Gbps\n",
                ",rate,to,from\n,2.5Mbps,010,no\n,1Gbps,on,1e3\n"
            })
    void readsTheSameTableHoweverItWasSaved(String text) {
        assertThat(demands(text)).containsExactly("no>010 2.5Mbps", "1e3>on 1Gbps");
    }

    @Test
    void findsTheHeaderOfASquareTableBelowItsTitle() {
        Table table = Table.parse("m.csv", "Busy hour;;\n;Köln;Bonn\nKöln;;1,5\nBonn;2;\n", List.of("from", "to"));
        assertThat(table.columns()).extracting(Column::heading).containsExactly("", "Köln", "Bonn");
        assertThat(table.rows().get(0).numeric(table.columns().get(2)).number()).isEqualTo(1.5);
        assertThat(table.rows().get(1).isBlank(table.columns().get(2))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,rate/a,b,"1,234 Mbps"           | m.csv:2: rate: '1,234' could have decimals or thousands; write 1234 or 1,2340
            from;to;rate/a;b;1.234 Mbps             | m.csv:2: rate: '1.234' could have decimals or thousands
            from,to,rate//a,b,2,5Mbps               | m.csv:3: has 4 cells but the header has 3
            from,to,rate/a,b,5                      | m.csv:2: rate: '5' has no unit
            from,to,rate/a,,5Mbps                   | m.csv:2: to: is empty
            from,to,rate/a,b,1Mbps/"a,b,1Mbps/c,d,e | m.csv:3: a quote is never closed
            from,to,rat/a,b,5Mbps                   | m.csv:1: the header [from, to, rat] has no column 'rate'
            from,to,rate,Rate/a,b,1Mbps,2Mbps       | m.csv:1: two columns are called 'rate'
            from,to,rate/a,b,5 MBPS                 | could be bits or bytes
            just words                              | m.csv:1: holds no table
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> demands(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
