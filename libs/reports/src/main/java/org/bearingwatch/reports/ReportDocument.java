package org.bearingwatch.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.SignOff;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/** A report for people to read. The page and the PDF share one layout, and the same inputs give the same bytes. */
public final class ReportDocument {
    /** The page needs nothing but its own styles. */
    public static final String CONTENT_SECURITY_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private ReportDocument() {}

    /** Self-contained, and without scripts. */
    public static String html(Report report, Language language, List<SignOff> signOffs) {
        return styled(report, language, signOffs, "page.css").outerHtml();
    }

    /** Self-contained, and without scripts. */
    public static String html(DataCheck check, Language language) {
        Document document =
                new DataCheckLayout(check, new Words(language, check.bridge().zone())).document();
        return withStyles(document, "page.css", "data-check.css").outerHtml();
    }

    /** A4. A character that the embedded font lacks shows as the replacement character. */
    public static byte[] pdf(Report report, Language language, List<SignOff> signOffs) {
        return Pdf.render(styled(report, language, signOffs, "pdf.css"));
    }

    /** The verdict, the actions and every check in brief. The lines may hold whatever users wrote. */
    public static List<String> lines(Report report, Language language) {
        return new PlainText(report, new Words(language, report.timeZone())).lines();
    }

    private static Document styled(Report report, Language language, List<SignOff> signOffs, String medium) {
        Document document = new Layout(report, new Words(language, report.timeZone())).document(signOffs);
        return withStyles(document, medium);
    }

    private static Document withStyles(Document document, String... more) {
        String styles =
                style("report.css") + Stream.of(more).map(ReportDocument::style).collect(Collectors.joining());
        document.head().appendElement("style").appendChild(new DataNode(styles));
        return document;
    }

    private static String style(String name) {
        try (InputStream in = ReportDocument.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
