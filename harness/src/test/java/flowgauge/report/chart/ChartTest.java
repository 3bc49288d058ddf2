package flowgauge.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.report.drawing.Drawing;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
    private static final Quantity RATE = new Quantity("Throughput", "throughput_bps", Quantity.Dimension.RATE);

    private static BarChart bars(String flow) {
        List<BarChart.Bar> values = List.of(new BarChart.Bar(2.5e6, 1e5, Double.NaN, Double.NaN));
        return new BarChart(
                "Title", "flow", List.of(flow), RATE, List.of(new BarChart.Bars("model", Style.colour(0), values)));
    }

    private static List<Drawing.Label> labels(Drawing drawing) {
        return drawing.items().stream()
                .filter(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast)
                .toList();
    }

    @Test
    void noLabelOverlapsAnotherOrLeavesThePicture() {
        for (int seed = 0; seed < 40; seed++) {
            for (Chart chart : new SampleCharts(seed).all()) {
                Drawing drawing = chart.draw();
                List<Drawing.Label> labels = labels(drawing);
                List<Rectangle2D> boxes =
                        labels.stream().map(Drawing.Label::bounds).toList();
                Rectangle2D page = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
                assertThat(labels).hasSizeGreaterThan(3);
                for (int i = 0; i < boxes.size(); i++) {
                    String which = "seed " + seed + " " + chart.getClass().getSimpleName() + " "
                            + labels.get(i).text();
                    assertThat(boxes.get(i).isEmpty() || page.contains(boxes.get(i)))
                            .as(which)
                            .isTrue();
                    assertThat(boxes.subList(0, i)).as(which).noneMatch(boxes.get(i)::intersects);
                }
            }
        }
    }

    @Test
    void axesHaveUnitsAndTheSameTicksInEveryLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(labels(bars("f").draw()))
                    .extracting(Drawing.Label::text)
                    .contains("Throughput (Mb/s)", "0", "2.5");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void markupInANameStaysTextInSvg() throws Exception {
        String svg = bars(SampleCharts.MARKUP + "\u0001").draw().svg();
        Document parsed = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)));

        assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
        assertThat(parsed.getDocumentElement().getTextContent()).contains(SampleCharts.MARKUP);
    }

    @Test
    void pdfHoldsItsTextAndItsFont() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bars("São\u200d Paulo").draw().writePdf(out);

        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("São Paulo", "Throughput (Mb/s)");
            var resources = pdf.getPage(0).getResources();
            assertThat(resources
                            .getFont(resources.getFontNames().iterator().next())
                            .isEmbedded())
                    .isTrue();
        }
    }

    @Test
    void pngShowsTheBarInItsColour() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bars("東京").draw().writePng(out);

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> rgb == Style.colour(0).getRGB())
                        .count())
                .isGreaterThan(10_000);
    }

    @Test
    void aTopologyIsLaidOutTheSameEveryTime() {
        assertThat(new SampleCharts(3).tree(40).draw().svg())
                .isEqualTo(new SampleCharts(3).tree(40).draw().svg());
    }
}
