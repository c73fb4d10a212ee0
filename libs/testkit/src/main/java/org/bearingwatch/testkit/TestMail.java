package org.bearingwatch.testkit;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.subethamail.smtp.helper.SimpleMessageListener;
import org.subethamail.smtp.server.SMTPServer;

/** A real SMTP server on loopback, which keeps what it gets. */
public final class TestMail implements AutoCloseable {
    private final List<Mail> mails = new CopyOnWriteArrayList<>();
    private final Set<String> unknown = ConcurrentHashMap.newKeySet();
    private final int port = TestEnvironment.freePort();
    private final SMTPServer server;

    /** One recipient's copy. */
    public record Mail(String to, String subject, String messageId, List<String> headers, String text, String html) {}

    public TestMail() {
        server = SMTPServer.port(port)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .simpleMessageListener(new SimpleMessageListener() {
                    @Override
                    public boolean accept(String from, String recipient) {
                        return !unknown.contains(recipient);
                    }

                    @Override
                    public void deliver(String from, String recipient, InputStream data) throws IOException {
                        mails.add(parse(recipient, data));
                    }
                })
                .build();
        server.start();
    }

    private static Mail parse(String recipient, InputStream data) throws IOException {
        try {
            MimeMessage message = new MimeMessage(Session.getInstance(new Properties()), data);
            Multipart parts = (Multipart) message.getContent();
            return new Mail(
                    recipient,
                    message.getSubject(),
                    message.getMessageID(),
                    Collections.list(message.getAllHeaders()).stream()
                            .map(header -> header.getName())
                            .toList(),
                    (String) parts.getBodyPart(0).getContent(),
                    (String) parts.getBodyPart(1).getContent());
        } catch (MessagingException e) {
            throw new IOException(e);
        }
    }

    public int port() {
        return port;
    }

    public List<Mail> mails() {
        return List.copyOf(mails);
    }

    /** From now on, there is no such mailbox. */
    public void refuse(String address) {
        unknown.add(address);
    }

    @Override
    public void close() {
        server.stop();
    }
}
