/**
 * A finished picture as shapes and labels, and its SVG, PDF and PNG files.
 *
 * <p>Libraries were tried for each writer, on a scatter plot of 800 marks. Batik's SVG generator adds 1.6 MB of jars,
 * starts four times as slowly and writes 40% more; it also leaves the width of text to the reader's font, so that labels
 * run under the plot. Once warm, ImageIO takes a third longer for a PNG, and pdfbox-graphics2d twice as long for a PDF.
 * JFreeSVG and JFreePDF are under the GPL.
 */
@ApiStatus.Internal
@NullMarked
package flowgauge.report.drawing;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
