package org.bearingwatch.reports;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;

/** Sets a page as a PDF that carries its own fonts and nothing that differs from one run to the next. */
final class Pdf {
    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";

    static {
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts(FONTS + ".ttf"));
    }

    private Pdf() {}

    static byte[] render(Document page) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.withW3cDocument(new W3CDom().namespaceAware(false).fromJsoup(page), "");
        builder.useExternalResourceAccessControl(
                (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        builder.useFont(() -> Pdf.class.getResourceAsStream(FONTS + ".ttf"), "report", 400, FontStyle.NORMAL, true);
        builder.useFont(
                () -> Pdf.class.getResourceAsStream(FONTS + "-Bold.ttf"), "report", 700, FontStyle.NORMAL, true);
        builder.useReplacementText("\ufffd");
        builder.useSVGDrawer(new PlotDrawer());
        builder.withProducer("Bearingwatch");
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
                PDDocument pdf = renderer.getPdfDocument()) {
            renderer.createPDFWithoutClosing();
            // Both would otherwise come from the clock.
            pdf.getDocumentInformation().setCreationDate(null);
            pdf.setDocumentId((long) page.outerHtml().hashCode());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
