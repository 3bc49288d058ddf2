package flowgauge.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/** A picture that is laid out once, so that it is the same in every format. Lengths are in points, from the top left. */
public record Drawing(String title, int width, int height, List<Item> items) {
    /** Returns what a painter draws. Clipping is not kept, so the painter must stay within its bounds. */
    public static Drawing of(String title, int width, int height, Consumer<Graphics2D> painter) {
        ShapeRecorder recorder = new ShapeRecorder();
        painter.accept(recorder);
        return new Drawing(title, width, height, recorder.items());
    }

    /** Returns an {@code svg} element without identifiers or style rules, which can stand alone or within HTML. */
    public String svg() {
        return SvgWriter.write(this);
    }

    public void writePdf(OutputStream out) throws IOException {
        PdfWriter.write(this, out);
    }

    public void writePng(OutputStream out) throws IOException {
        PngWriter.write(this, out);
    }

    /** One thing drawn, over those before it. */
    public sealed interface Item {}

    /** A filled shape. */
    public record Area(Shape shape, Color colour) implements Item {}

    /** A stroked shape. */
    public record Outline(Shape shape, Color colour, BasicStroke stroke) implements Item {}

    /**
     * One line of text.
     *
     * @param place takes the start of its baseline from the origin to its place
     */
    public record Label(String text, Font font, Color colour, AffineTransform place) implements Item {
        /** Returns the box around its ink. */
        public Rectangle2D bounds() {
            return glyphs().getBounds2D();
        }

        Shape glyphs() {
            return place.createTransformedShape(
                    font.createGlyphVector(Typeface.METRICS, text).getOutline());
        }
    }
}
