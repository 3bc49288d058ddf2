package flowgauge.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.ArrayList;
import java.util.List;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;

/** Graphics that keep the shapes and text drawn on them. Plots hold no images. */
final class ShapeRecorder extends AbstractGraphics2D {
    private final List<Drawing.Item> items = new ArrayList<>();
    private final Graphics2D measurer = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

    ShapeRecorder() {
        super(false);
        gc = new GraphicContext();
        smooth(this);
        smooth(measurer);
    }

    /** Turns off all snapping to pixels, so that text has the same width at every scale. */
    static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    List<Drawing.Item> items() {
        return List.copyOf(items);
    }

    @Override
    public void draw(Shape shape) {
        Shape placed = getTransform().createTransformedShape(shape);
        boolean hasLength =
                placed.getBounds2D().getWidth() + placed.getBounds2D().getHeight() > 0.05;
        if (hasLength && getColor().getAlpha() > 0) {
            items.add(new Drawing.Outline(placed, getColor(), (BasicStroke) getStroke()));
        }
    }

    @Override
    public void fill(Shape shape) {
        if (getColor().getAlpha() > 0) {
            items.add(new Drawing.Area(getTransform().createTransformedShape(shape), getColor()));
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        AffineTransform place = getTransform();
        place.translate(x, y);
        if (!text.isBlank()) {
            items.add(new Drawing.Label(Typeface.printable(text), getFont(), getColor(), place));
        }
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measurer.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measurer.getDeviceConfiguration();
    }

    @Override
    public void dispose() {
        measurer.dispose();
    }

    @Override
    public Graphics create() {
        throw unsupported();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unsupported();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unsupported();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("a drawing holds only shapes and text");
    }
}
