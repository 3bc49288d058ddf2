package flowgauge.report.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The font of all plots: the Liberation Sans that comes with PDFBox. It makes the layout the same on every machine, and
 * has the widths of Arial and Helvetica, which stand in for it in a browser.
 */
public final class Typeface {
    static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    /** The JDK's property for a file that lists the machine's fonts, in place of asking fontconfig. */
    private static final String FONT_LIST = "sun.awt.fontconfig";

    private Typeface() {}

    /** Returns why Java cannot draw text on this machine and how to mend that, or nothing if it can. */
    public static Optional<String> problem() {
        // Without this, a DISPLAY that is set but dead would stop all drawing.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            width("0", covering(""));
            return Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Java fails in each of these ways, depending on which of its font libraries is missing.
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            return Optional.of(
                    "Java cannot draw text here (" + Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                            + "); give it a writable temporary folder and its font libraries, on Debian with 'apt install"
                            + " libfreetype6 libharfbuzz0b fontconfig'");
        }
    }

    /** Returns the bundled font, or the machine's own for a text in a script that it lacks. */
    public static Font covering(String text) {
        return Bundled.FONT.canDisplayUpTo(text) < 0 || System.getProperty(FONT_LIST) != null
                ? Bundled.FONT
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }

    public static double width(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }

    /** Returns a text with its middle cut out as far as it takes to fit. */
    public static String fit(String text, Font font, double width) {
        int[] letters = text.codePoints().toArray();
        String shown = text;
        for (int side = Math.min(letters.length / 2, 100); side > 0 && width(shown, font) > width; side--) {
            shown = new String(letters, 0, side) + "…" + new String(letters, letters.length - side, side);
        }
        return shown;
    }

    /** Replaces what XML or a single line cannot hold. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }

    static boolean isBundled(Font font) {
        return font.getName().equals(Bundled.FONT.getName());
    }

    static byte[] file() {
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            return Objects.requireNonNull(in, "PDFBox no longer holds Liberation Sans")
                    .readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Bundled {
        static final Font FONT = load();

        private static Font load() {
            try {
                try {
                    return read();
                } catch (IOException | RuntimeException | InternalError noFonts) {
                    // Java loads no font on a machine that has none of its own, unless it is told that there are none.
                    Path list = Files.createTempFile("flowgauge-fonts", ".properties");
                    list.toFile().deleteOnExit();
                    Files.writeString(list, "version=1\nsequence.allfonts=default\n");
                    System.setProperty(FONT_LIST, list.toString());
                    return read();
                }
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException(e);
            }
        }

        private static Font read() throws IOException, FontFormatException {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file()));
        }
    }
}
