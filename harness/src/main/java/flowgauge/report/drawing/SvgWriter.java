package flowgauge.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.StringWriter;
import java.util.HexFormat;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a drawing as compact SVG whose labels stay text. */
final class SvgWriter {
    /** The letter and the number of coordinates of each kind of {@link PathIterator} segment. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private final XMLStreamWriter xml;

    private SvgWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String write(Drawing drawing) {
        StringWriter text = new StringWriter();
        try {
            new SvgWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(drawing);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }

    private void document(Drawing drawing) throws XMLStreamException {
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        xml.writeAttribute("width", Integer.toString(drawing.width()));
        xml.writeAttribute("height", Integer.toString(drawing.height()));
        xml.writeAttribute("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
        xml.writeAttribute("role", "img");
        xml.writeAttribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif");
        xml.writeAttribute("text-rendering", "geometricPrecision");
        xml.writeAttribute("stroke-linejoin", "round");
        xml.writeAttribute("fill", "none");
        xml.writeStartElement("title");
        xml.writeCharacters(Typeface.printable(drawing.title()));
        xml.writeEndElement();
        for (Drawing.Item item : drawing.items()) {
            if (item instanceof Drawing.Area area) {
                path(area.shape());
                paint("fill", area.colour());
            } else if (item instanceof Drawing.Outline outline) {
                path(outline.shape());
                paint("stroke", outline.colour());
                stroke(outline.stroke());
            } else if (item instanceof Drawing.Label label) {
                label(label);
            }
        }
        xml.writeEndElement();
        xml.close();
    }

    private void path(Shape shape) throws XMLStreamException {
        StringBuilder data = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(point);
            data.append(COMMANDS.charAt(kind));
            for (int i = 0; i < COORDINATES[kind]; i++) {
                data.append(i == 0 ? "" : " ").append(number(point[i]));
            }
        }
        xml.writeEmptyElement("path");
        xml.writeAttribute("d", data.toString());
    }

    private void paint(String attribute, Color colour) throws XMLStreamException {
        xml.writeAttribute(attribute, "#" + HexFormat.of().toHexDigits(colour.getRGB() & 0xffffff, 6));
        if (colour.getAlpha() < 255) {
            xml.writeAttribute(attribute + "-opacity", number(colour.getAlpha() / 255.0));
        }
    }

    private void stroke(BasicStroke stroke) throws XMLStreamException {
        xml.writeAttribute("stroke-width", number(stroke.getLineWidth()));
        float[] dashes = stroke.getDashArray();
        if (dashes != null) {
            StringJoiner lengths = new StringJoiner(" ");
            for (float dash : dashes) {
                lengths.add(number(dash));
            }
            xml.writeAttribute("stroke-dasharray", lengths.toString());
        }
    }

    private void label(Drawing.Label label) throws XMLStreamException {
        AffineTransform place = label.place();
        String x = number(place.getTranslateX());
        String y = number(place.getTranslateY());
        String degrees = number(Math.toDegrees(Math.atan2(place.getShearY(), place.getScaleX())));
        xml.writeStartElement("text");
        xml.writeAttribute("x", x);
        xml.writeAttribute("y", y);
        if (!degrees.equals("0")) {
            xml.writeAttribute("transform", "rotate(" + degrees + " " + x + " " + y + ")");
        }
        xml.writeAttribute("font-size", number(label.font().getSize2D()));
        // The reader may lack the font, and a wider one would run under the plot, so hold the text to its room.
        xml.writeAttribute("textLength", number(Typeface.width(label.text(), label.font())));
        xml.writeAttribute("lengthAdjust", "spacingAndGlyphs");
        paint("fill", label.colour());
        xml.writeCharacters(label.text());
        xml.writeEndElement();
    }

    /** Rounds to a tenth of a point, which is finer than print shows. */
    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
