package flowgauge.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import flowgauge.input.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RATE | 100 Mbit/s | 1e8
            RATE | 100Mb/s    | 1e8
            RATE | 1e8bps     | 1e8
            RATE | 100 mbps   | 1e8
            RATE | 100 MBit/s | 1e8
            RATE | 12.5MBps   | 1e8
            RATE | 12.5 MB/s  | 1e8
            RATE | 1Kibps     | 1024
            TIME | 50 \u00b5s | 5e-5
            TIME | 50\u03bcs  | 5e-5
            TIME | 50\u00a0us | 5e-5
            TIME | .5MS       | 5e-4
            TIME | 10min      | 600
            TIME | 0          | 0
            SIZE | 60kB       | 60000
            SIZE | 64 KiB     | 65536
            SIZE | 8 kbit     | 1000
            """)
    void readsWhatPeopleWrite(Unit unit, String text, double value) {
        assertThat(unit.parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RATE | 100       | has no unit
            RATE | -1Mbps    | is negative
            RATE | 100 MBPS  | could be bits or bytes
            RATE | 1,5Mbps   | decimals or thousands
            RATE | 5ms       | has no unit of rate
            RATE | 1e999bps  | is too large
            RATE | NaN       | is not a rate
            TIME | 5m        | has no unit of time
            SIZE | 60kb      | could be bits or bytes
            """)
    void namesTheCause(Unit unit, String text, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> unit.parse(text)).withMessageContaining(message);
    }

    @Test
    void writesTheNaturalUnit() {
        assertThat(List.of(
                        Unit.RATE.format(2.5e9),
                        Unit.TIME.format(5e-8),
                        Unit.SIZE.format(1460),
                        Unit.RATE.show(67_104_321)))
                .containsExactly("2.5Gbps", "50ns", "1460B", "67.1Mbps");
    }

    @ParameterizedTest
    @EnumSource
    void readsBackExactlyWhatItWrites(Unit unit) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            double value = Math.pow(10, i % 2 == 0 ? random.nextDouble(-12, 16) : random.nextDouble(-320, 308));
            assertThat(unit.parse(unit.format(value))).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesAFiniteValueOrAShortMessageForAnyText(Unit unit) {
        List<String> pieces = List.of(
                "1",
                "0",
                "99999999999",
                ".",
                ",",
                "e",
                "E-",
                "e308",
                "-",
                "+",
                " ",
                "\n",
                "\0",
                "\u0663",
                "\ud83d",
                "M",
                "k",
                "Ki",
                "\u0130",
                "bps",
                "B",
                "/s",
                "s",
                "ms",
                "min",
                "Infinity",
                "0x");
        SplittableRandom random = new SplittableRandom(2);
        int accepted = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(i % 2 == 0 ? "1" : "");
            random.ints(random.nextInt(6), 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            try {
                assertThat(unit.parse(text.toString())).as("%s", text).isBetween(0.0, Double.MAX_VALUE);
                accepted++;
            } catch (IllegalArgumentException e) {
                assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class);
                assertThat(e.getMessage()).startsWith("'").contains("; ").hasLineCount(1);
            }
        }
        assertThat(accepted).isGreaterThan(20);
    }

    @Property(tries = 2000, seed = "1")
    void quickRoundingIsExact(@ForAll long bits, @ForAll double ordinary) {
        for (double value :
                new double[] {Double.longBitsToDouble(bits), ordinary, 1 / ordinary, bits % 100_000 / 1e3}) {
            for (int digits = 4; digits <= 9 && Double.isFinite(value); digits += 5) {
                assertThat(Digits.round(value, digits))
                        .isEqualByComparingTo(BigDecimal.valueOf(value).round(new MathContext(digits)));
            }
        }
    }
}
