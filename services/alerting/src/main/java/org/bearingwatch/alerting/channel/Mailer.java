package org.bearingwatch.alerting.channel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.bearingwatch.alerting.delivery.Dispatch;
import org.bearingwatch.alerting.delivery.Outcome;
import org.bearingwatch.alerting.message.MailHtml;
import org.bearingwatch.alerting.message.Message;
import org.bearingwatch.alerting.message.PlainText;
import org.bearingwatch.model.alert.Severity;
import org.slf4j.LoggerFactory;

/** Sends one mail to all of a receiver's addresses. */
final class Mailer {
    private static final String CHARSET = UTF_8.name();
    private static final int LONGEST_REPLY = 200;

    private final Smtp smtp;
    private final Session session;
    private final InternetAddress from;

    Mailer(Smtp smtp, Duration patience) {
        this.smtp = smtp;
        Properties settings = new Properties();
        for (String timeout : List.of("connectiontimeout", "timeout")) {
            settings.setProperty("mail.smtp." + timeout, Long.toString(patience.toMillis()));
        }
        settings.setProperty("mail.smtp.ssl.enable", Boolean.toString(smtp.security() == Smtp.Security.TLS));
        settings.setProperty("mail.smtp.starttls.enable", Boolean.toString(smtp.security() == Smtp.Security.STARTTLS));
        settings.setProperty(
                "mail.smtp.starttls.required", Boolean.toString(smtp.security() == Smtp.Security.STARTTLS));
        settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        // One mistyped address must not keep the mail from the others.
        settings.setProperty("mail.smtp.sendpartial", "true");
        this.session = Session.getInstance(settings);
        try {
            InternetAddress given = new InternetAddress(smtp.from(), true);
            this.from = new InternetAddress(
                    given.getAddress(), requireNonNullElse(given.getPersonal(), "Bearingwatch"), CHARSET);
        } catch (AddressException | IOException e) {
            throw new IllegalArgumentException("BEARINGWATCH_SMTP_FROM is not a mail address: " + e.getMessage(), e);
        }
    }

    Outcome send(Dispatch dispatch, Message message) {
        try {
            MimeMessage mail = mail(dispatch, message);
            Transport transport = session.getTransport("smtp");
            try {
                transport.connect(smtp.host(), smtp.port(), smtp.user(), smtp.password());
                transport.sendMessage(mail, mail.getAllRecipients());
            } finally {
                closeQuietly(transport);
            }
            return Outcome.DELIVERED;
        } catch (SendFailedException e) {
            return refusal(e);
        } catch (AuthenticationFailedException e) {
            return Outcome.unavailable("The mail server " + smtp + " did not accept the user and password.");
        } catch (MessagingException e) {
            return Outcome.unavailable("Mail server " + smtp + ": " + reply(e));
        }
    }

    /** Once the server has the mail, a rude goodbye is no reason to send it again. */
    private static void closeQuietly(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException e) {
            LoggerFactory.getLogger(Mailer.class).debug("The mail server did not close the connection properly", e);
        }
    }

    /** Only administrators may see addresses, and everyone sees this. */
    private static Outcome refusal(SendFailedException failure) {
        List<String> remaining = Stream.of(failure.getInvalidAddresses(), failure.getValidUnsentAddresses())
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .map(Address::toString)
                .toList();
        int reached = failure.getValidSentAddresses() == null ? 0 : failure.getValidSentAddresses().length;
        String error = reached == 0
                ? "The mail server refused it: " + reply(failure)
                : "Reached %d of %d addresses. The mail server said: %s"
                        .formatted(reached, reached + remaining.size(), reply(failure));
        return new Outcome(Outcome.Kind.REFUSED, error, remaining, Duration.ZERO);
    }

    private static String reply(MessagingException failure) {
        Exception cause = failure.getNextException() instanceof MessagingException next ? next : failure;
        String line = String.valueOf(cause.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("[^\\s<]+@", "…@");
        return line.substring(0, Math.min(line.length(), LONGEST_REPLY));
    }

    private MimeMessage mail(Dispatch dispatch, Message message) throws MessagingException {
        MimeMessage mail = new MimeMessage(session);
        mail.setFrom(from);
        for (String address : dispatch.receiver().addresses()) {
            mail.addRecipient(MimeMessage.RecipientType.TO, new InternetAddress(address, true));
        }
        mail.setSubject(message.subject(), CHARSET);
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.setHeader("Content-Language", message.language().label());
        if (message.severity() == Severity.CRITICAL) {
            mail.setHeader("Importance", "high");
        }
        MimeBodyPart text = new MimeBodyPart();
        text.setText(PlainText.of(message), CHARSET);
        MimeBodyPart html = new MimeBodyPart();
        html.setText(MailHtml.of(message), CHARSET, "html");
        mail.setContent(new MimeMultipart("alternative", text, html));
        mail.saveChanges();
        // The same on every attempt, so that mail programs drop a repeat.
        String domain = from.getAddress().substring(from.getAddress().indexOf('@'));
        mail.setHeader("Message-ID", "<" + dispatch.notification().key() + domain + ">");
        return mail;
    }
}
