package org.bearingwatch.alerting.channel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.bearingwatch.alerting.Examples;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.model.Language;
import org.bearingwatch.model.alert.Alert;
import org.bearingwatch.model.alert.Closure;
import org.bearingwatch.model.alert.Severity;
import org.bearingwatch.model.alert.Site;
import org.bearingwatch.model.bridge.Location;
import org.bearingwatch.model.delivery.Channel;
import org.bearingwatch.model.delivery.Notification;
import org.bearingwatch.model.delivery.Reason;
import org.bearingwatch.model.delivery.Receiver;
import org.bearingwatch.testkit.TestEnvironment;
import org.bearingwatch.testkit.TestMail;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MailTest {
    private final TestMail server = new TestMail();

    @AfterEach
    void stop() {
        server.close();
    }

    private static Outcome send(Smtp smtp, Language language, List<String> addresses, Notification.Item... items) {
        try (Channels channels = new Channels(Dispatches.LINKS, smtp, Duration.ofSeconds(20))) {
            return channels.send(Dispatches.of(
                            new Receiver("crew", null, Channel.MAIL, language, addresses, null, null), items))
                    .join();
        }
    }

    private Smtp smtp(Smtp.Security security) {
        return new Smtp("127.0.0.1", server.port(), security, null, null, "alerts@example.org");
    }

    private TestMail.Mail mail(Language language, Notification.Item... items) throws IOException {
        assertThat(send(smtp(Smtp.Security.NONE), language, List.of("crew@example.org"), items))
                .isEqualTo(Outcome.DELIVERED);
        TestMail.Mail mail = server.mails().get(server.mails().size() - 1);
        Files.writeString(
                TestEnvironment.scratch("mail").resolve(language.label() + items.length + ".html"), mail.html());
        return mail;
    }

    @Test
    void itSaysWhereToGoWhatWasMeasuredAndWhatToCheck() throws IOException {
        Notification.Item item = Dispatches.item(Reason.RAISED, Dispatches.MILL, 58, 61.5);
        String link =
                "https://console.example.org/alerts/" + item.alert().finding().id();

        TestMail.Mail english = mail(Language.EN, item);
        TestMail.Mail german = mail(Language.DE, item);

        assertThat(english.subject()).isEqualTo("[Critical] Mill Bridge, axis 10, B1: Running out of travel");
        assertThat(english.messageId()).isEqualTo("<key-1@example.org>").isEqualTo(german.messageId());
        assertThat(english.text())
                .containsSubsequence(
                        "Mill Bridge",
                        "Mill Lane",
                        "https://www.openstreetmap.org/?mlat=52.500000&mlon=13.250000",
                        "Axis 10 · Pot bearing B1 · north girder",
                        "Worst value: +61.5 mm (2 Mar 2026, 11:01 UTC+1)",
                        "Limit: +60 mm",
                        "What to check: Go there now",
                        link + "?lang=en");
        assertThat(german.subject()).isEqualTo("[Kritisch] Mill Bridge, Achse 10, B1: Verschiebeweg geht zu Ende");
        assertThat(german.html())
                .contains(
                        "Achse 10 · Topflager B1",
                        "+61,5 mm (02.03.2026, 11:01 UTC+1)",
                        "Sofort hinfahren",
                        "href=\"" + link + "?lang=de\"",
                        "mlat=52.500000&amp;mlon");
    }

    @Test
    void severalAlertsStandWorstFirstWithTheirExcursionsInOrder() throws IOException {
        TestMail.Mail mail = mail(
                Language.EN,
                Dispatches.item(Reason.RAISED, Dispatches.MILL, 41, 37, 42, 37),
                Dispatches.item(Reason.ESCALATED, Dispatches.MILL, -58, -61));

        assertThat(mail.subject())
                .startsWith("[Critical · nobody has acknowledged it]")
                .endsWith("(+1 more)");
        assertThat(mail.text())
                .containsSubsequence(
                        "−61 mm",
                        "Warning · now over",
                        "11:00 UTC+1: +41 mm at w1, until 2 Mar 2026, 11:01",
                        "11:02 UTC+1: +42 mm at w1",
                        "/alerts?bridge=mill&lang=en");
    }

    @Test
    void hostileNamesAndCommentsStayText() throws IOException {
        Notification.Item plain = Dispatches.item(Reason.CLOSED, Dispatches.MILL, 41);
        String name = "<img src=x>\r\nBcc: x@example.org %s";
        Alert closed = plain.alert()
                .closed(new Closure(
                        Closure.Cause.OTHER, "</p><script>go()</script> &amp; %d", Examples.START, "crew-1"));
        Site site = new Site(
                "mill", name, List.of(), ZoneOffset.UTC, new Location("\"><a href=x>", null, null), false, List.of());

        TestMail.Mail mail = mail(Language.EN, new Notification.Item(Reason.CLOSED, Severity.WARNING, closed, site));

        assertThat(server.mails()).hasSize(1);
        assertThat(mail.headers()).doesNotContain("Bcc");
        assertThat(mail.subject()).startsWith("[Closed] <img src=x> Bcc: x@example.org %s");
        assertThat(mail.html())
                .doesNotContain("<img", "<script", "<a href=x")
                .contains("&lt;script&gt;go()&lt;/script&gt; &amp;amp; %d");
    }

    @Test
    void oneUnknownAddressDoesNotKeepItFromTheOthers() {
        server.refuse("gone@example.org");

        Outcome outcome = send(smtp(Smtp.Security.NONE), Language.EN, List.of("gone@example.org", "crew@example.org"));

        assertThat(server.mails()).extracting(TestMail.Mail::to).containsExactly("crew@example.org");
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.REFUSED);
        assertThat(outcome.remaining()).containsExactly("gone@example.org");
        assertThat(outcome.error()).contains("Reached 1 of 2").doesNotContain("gone");
    }

    @Test
    void failuresSayWhatIsWrong() {
        List<String> crew = List.of("crew@example.org");

        assertThat(send(null, Language.EN, crew).error()).contains("BEARINGWATCH_SMTP_HOST");
        assertThat(send(smtp(Smtp.Security.STARTTLS), Language.EN, crew).error())
                .contains("STARTTLS is required");
        assertThat(server.mails()).isEmpty();
        server.close();
        assertThat(send(smtp(Smtp.Security.NONE), Language.EN, crew).kind()).isEqualTo(Outcome.Kind.UNAVAILABLE);
    }
}
