package flowgauge.report.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a one-page vector PDF with its font embedded, as publishers ask. */
final class PdfWriter {
    /** Parsing the font takes longer than writing a plot, and a parsed one cannot be shared between threads. */
    private static final ThreadLocal<TrueTypeFont> FONT = ThreadLocal.withInitial(PdfWriter::parseFont);

    private final PDPageContentStream page;
    private final PDFont font;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();
    private Color colour = Color.BLACK;

    private PdfWriter(PDPageContentStream page, PDFont font) {
        this.page = page;
        this.font = font;
    }

    static void write(Drawing drawing, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle(drawing.width(), drawing.height()));
            document.addPage(sheet);
            document.getDocumentInformation().setTitle(Typeface.printable(drawing.title()));
            document.setDocumentId(0L); // or the clock would make each file differ
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                page.transform(new Matrix(1, 0, 0, -1, 0, drawing.height()));
                page.setLineJoinStyle(1);
                PdfWriter writer = new PdfWriter(page, PDType0Font.load(document, FONT.get(), true));
                for (Drawing.Item item : drawing.items()) {
                    writer.draw(item);
                }
            }
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static TrueTypeFont parseFont() {
        try {
            TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(Typeface.file()));
            parsed.setEnableGsub(false); // ligatures would change the widths that the layout used
            return parsed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void draw(Drawing.Item item) throws IOException {
        if (item instanceof Drawing.Area area) {
            paint(area.colour());
            path(area.shape());
            page.fill();
        } else if (item instanceof Drawing.Outline outline) {
            float[] dashes = outline.stroke().getDashArray();
            paint(outline.colour());
            page.setLineWidth(outline.stroke().getLineWidth());
            page.setLineDashPattern(dashes == null ? new float[0] : dashes, 0);
            path(outline.shape());
            page.stroke();
        } else if (item instanceof Drawing.Label label) {
            label(label);
        }
    }

    private void label(Drawing.Label label) throws IOException {
        if (!Typeface.isBundled(label.font()) || label.font().canDisplayUpTo(label.text()) >= 0) {
            draw(new Drawing.Area(label.glyphs(), label.colour()));
            return;
        }
        AffineTransform upright = new AffineTransform(label.place());
        upright.scale(1, -1);
        paint(label.colour());
        page.beginText();
        page.setFont(font, label.font().getSize2D());
        page.setTextMatrix(new Matrix(upright));
        // Java takes format characters, such as a zero-width joiner, as drawn; the font has no glyph for some.
        page.showText(label.text().replaceAll("[\\p{Cf}\\p{Zl}\\p{Zp}]", ""));
        page.endText();
    }

    private void paint(Color next) throws IOException {
        if (next.getAlpha() != colour.getAlpha()) {
            page.setGraphicsStateParameters(opacities.computeIfAbsent(next.getAlpha(), PdfWriter::opacity));
        }
        if (!next.equals(colour)) {
            page.setStrokingColor(next);
            page.setNonStrokingColor(next);
        }
        colour = next;
    }

    private static PDExtendedGraphicsState opacity(int alpha) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setStrokingAlphaConstant(alpha / 255f);
        state.setNonStrokingAlphaConstant(alpha / 255f);
        return state;
    }

    private void path(Shape shape) throws IOException {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[end];
            y = p[end + 1];
        }
    }
}
