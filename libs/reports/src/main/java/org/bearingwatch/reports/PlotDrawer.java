package org.bearingwatch.reports;

import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.io.File;
import java.util.List;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Draws the polygons and polylines of a {@link PlotFigure} into the PDF, which spares it a whole SVG library. */
final class PlotDrawer implements SVGDrawer {
    /** The inside of {@code .frame} on A4. */
    private static final int WIDTH_PX = 564;

    private static final int HEIGHT_PX = 145;

    @Override
    public SVGImage buildSVGImage(
            Element svg, Box box, CssContext context, double width, double height, double dotsPerPixel) {
        return new Image(svg, (float) dotsPerPixel);
    }

    private record Image(Element svg, float pixel) implements SVGImage {
        @Override
        public int getIntrinsicWidth() {
            return Math.round(WIDTH_PX * pixel);
        }

        @Override
        public int getIntrinsicHeight() {
            return Math.round(HEIGHT_PX * pixel);
        }

        @Override
        public void drawSVG(OutputDevice device, RenderingContext context, double left, double top) {
            Stroke before = device.getStroke();
            for (Node child = svg.getFirstChild(); child != null; child = child.getNextSibling()) {
                Element shape = (Element) child;
                Path2D path = path(shape.getAttribute("points"), left, top);
                if (shape.hasAttribute("fill")) {
                    path.closePath();
                    device.setColor(colour(shape.getAttribute("fill")));
                    device.fill(path);
                }
                float[] dashes = shape.hasAttribute("stroke-dasharray") ? new float[] {5 * pixel, 3 * pixel} : null;
                device.setStroke(
                        new BasicStroke(0.6f * pixel, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
                device.setColor(colour(shape.getAttribute("stroke")));
                device.draw(path);
            }
            device.setStroke(before);
        }

        private Path2D path(String points, double left, double top) {
            Path2D path = new Path2D.Double();
            String[] numbers = points.split("[ ,]", -1);
            for (int index = 0; index < numbers.length; index += 2) {
                double x = left + Double.parseDouble(numbers[index]) * getIntrinsicWidth() / Drawing.SIZE;
                double y = top + Double.parseDouble(numbers[index + 1]) * getIntrinsicHeight() / Drawing.SIZE;
                if (index == 0) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
            return path;
        }

        private static FSRGBColor colour(String hex) {
            return new FSRGBColor(Integer.decode(hex));
        }
    }

    // Plots hold no text, and so need no fonts and nothing closed.

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {}

    @Override
    public void addFontFile(File file, String family, Integer weight, FontStyle style) {}

    @Override
    public void close() {}
}
