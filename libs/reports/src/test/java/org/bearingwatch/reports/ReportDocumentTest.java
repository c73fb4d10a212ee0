package org.bearingwatch.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.history.Envelope;
import org.bearingwatch.model.inspection.BearingInspection;
import org.bearingwatch.model.inspection.Damage;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.model.report.Basis;
import org.bearingwatch.model.report.Cause;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Plot;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.ReportVerdict;
import org.bearingwatch.model.report.SignOff;
import org.bearingwatch.model.report.Table;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.model.report.Verdict;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReportDocumentTest {
    private static final String MARKUP = "<script>x</script> & \"%s\" </style><img src=x>";
    private static final String SYMBOLS = "ä ß − · ≤ √ α φ σ μ ε γ ²";
    private static final Instant START = Instant.parse("2024-12-31T23:30:00Z");
    private static final List<SignOff> SIGNED =
            List.of(new SignOff("mill", "r-17", MARKUP, MARKUP, START, "admin", false));

    private static Text both(String text) {
        return new Text(text, text);
    }

    private static Check check(String subject, Verdict verdict, @Nullable Double utilisation, String... missing) {
        Double demand = utilisation == null ? null : 1000 * utilisation;
        return new Check(
                "bolts.shear",
                subject,
                new Text("Bolts", "Schrauben"),
                "DIN 1072 §6.2 Table 7",
                "B",
                Basis.FACTORED,
                "1.35·G ≤ N_R,HZ² of L1_ZY11_1",
                List.of(both(missing.length == 0 ? SYMBOLS : "Missing: " + missing[0])),
                demand,
                1000.0,
                "kN",
                utilisation,
                verdict,
                List.of(missing),
                null);
    }

    /** A day's gap after the tenth hour, and one peak. */
    private static Plot plot() {
        List<Envelope.Bucket> buckets = IntStream.range(0, 20)
                .mapToObj(hour -> new Envelope.Bucket(
                        START.plusSeconds(3_600L * (hour < 10 ? hour : hour + 24)), 0, hour == 3 ? 40 : 1, 0.5, 6))
                .toList();
        return new Plot(
                "d1",
                both("Movement"),
                "mm",
                new Envelope(3_600_000, buckets),
                List.of(new Plot.Line(both("Capacity"), 40)));
    }

    private static Report report() {
        List<Check> checks = new ArrayList<>(List.of(
                check("B1", Verdict.PASS, 0.5),
                check("B2", Verdict.NOT_ASSESSED, null, "design.bolts"),
                check("B3", Verdict.FAIL, 1.0004),
                check("B4", Verdict.FAIL, 1.3223),
                check("B5", Verdict.NOT_ASSESSED, null, "design.bolts")));
        IntStream.range(0, 12).forEach(index -> checks.add(check("C" + index, Verdict.PASS, 0.1)));
        BearingInspection found = new BearingInspection(
                "B1", -12.5, null, null, null, false, 0, List.of(new Damage(MARKUP, 1, 2, 3)), MARKUP);
        Inspection inspection = new Inspection(
                "mill",
                InspectionKind.MAIN,
                LocalDate.of(2025, 5, 3),
                null,
                MARKUP,
                7.5,
                List.of(found),
                List.of(),
                "桥 😀 " + MARKUP);
        return new Report(
                "r-17",
                "mill",
                MARKUP,
                true,
                ZoneId.of("Europe/Berlin"),
                ReportVerdict.FAIL,
                "bolts.shear B4",
                List.of(both(MARKUP)),
                null,
                List.of(),
                both("Class 30"),
                "30",
                List.of(new Cause(Cause.Kind.REQUEST, "admin", MARKUP)),
                3,
                START,
                START.plusSeconds(160_000),
                "1.2.3",
                List.of(inspection),
                checks,
                List.of(new Table(
                        both("Forces"),
                        "DIN 1072",
                        List.of(both("Action"), both("kN")),
                        List.of(List.of(both("G"), both("900"))),
                        List.of())),
                List.of(plot()),
                both("The notice."));
    }

    private static Document page(Language language) {
        return Jsoup.parse(ReportDocument.html(report(), language, SIGNED));
    }

    @Test
    void theWorstComesFirstAndWhatIsNotAssessedStandsApart() {
        Document page = page(Language.EN);

        assertThat(page.select(".verdict").text())
                .startsWith("✗ Fails Governing: Bolts, B4")
                .contains("2 failed, 2 not assessed, 13 passed");
        assertThat(page.select(".summary tbody tr").eachText())
                .hasSize(15)
                .startsWith(
                        "1 Bolts, B4 1322.3 kN 1000 kN 1.32 ✗ fails",
                        "2 Bolts, B3 1000.4 kN 1000 kN 1.001 ✗ fails",
                        "3 Bolts, B1 500 kN 1000 kN 0.50 ✓ passes");
        assertThat(page.select("#not-assessed .block").eachText())
                .containsExactly("? Missing: design.bolts Bolts (DIN 1072 §6.2 Table 7): B2, B5");
    }

    @Test
    void germanHasItsOwnWordsDatesAndCommasButClausesKeepTheirPoints() {
        assertThat(page(Language.DE).text())
                .contains(
                        "1322,3 kN",
                        "1,35·G",
                        "§6.2 Tabelle 7",
                        "01.01.2025 00:30",
                        "Hauptprüfung, 03.05.2025",
                        "−12,5 mm",
                        "Simulierte Brücke",
                        "Bemessungswerte",
                        "Bearingwatch 1.2.3")
                .doesNotContain("passes", "Report", "grade");
    }

    @Test
    void indicesAreSubscriptsAndIdsAreNot() {
        assertThat(page(Language.EN).select("#check-1").html()).contains("N<sub>R,HZ</sub>² of L1_ZY11_1");
    }

    @Test
    void whatUsersWroteStaysText() {
        Document page = page(Language.EN);

        assertThat(page.select("script, img, link, [src]")).isEmpty();
        assertThat(page.select("h1").text()).isEqualTo(MARKUP);
        assertThat(page.text()).contains("Signed off by " + MARKUP);
    }

    @Test
    void aPlotKeepsItsGapAndItsPeakTouchesAnEqualLimit() {
        Document page = page(Language.EN);
        String limit = page.select("[stroke-dasharray]").attr("points");

        assertThat(page.select("polygon").eachAttr("points"))
                .map(points -> points.contains(limit.substring(limit.lastIndexOf(',')) + " "))
                .containsExactly(true, false);
    }

    @Test
    void thePdfIsRepeatableAndNamesItselfOnEveryPage() throws IOException {
        byte[] bytes = ReportDocument.pdf(report(), Language.DE, List.of());

        assertThat(ReportDocument.pdf(report(), Language.DE, List.of())).isEqualTo(bytes);
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            PDFTextStripper text = new PDFTextStripper();
            assertThat(text.getText(pdf)).contains(SYMBOLS, "✗ Nicht erfüllt", "\ufffd", "Unterschrift", MARKUP);
            assertThat(pdf.getDocumentInformation().getCreationDate()).isNull();
            assertThat(pdf.getNumberOfPages()).isGreaterThan(1);
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                assertThat(text.getText(pdf)).contains("mill · Bericht r-17", page + " / " + pdf.getNumberOfPages());
            }
        }
    }
}
