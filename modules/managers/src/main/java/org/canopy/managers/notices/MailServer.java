package org.canopy.managers.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.LocalTime;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.canopy.managers.config.Variables;

/** The SMTP server that the operator has named, if any. */
@ApplicationScoped
class MailServer {

    private static final String WAIT_MILLIS = "15000";

    private final Optional<String> host = Variables.text("CANOPY_SMTP_HOST");
    private final String security = Variables.matching(
                    "CANOPY_SMTP_SECURITY", "starttls|tls|none", "starttls, tls or none")
            .orElse("starttls");
    private final String port = Variables.matching("CANOPY_SMTP_PORT", "[1-9]\\d{0,4}", "a port number")
            .orElse(
                    switch (security) {
                        case "tls" -> "465";
                        case "none" -> "25";
                        default -> "587";
                    });
    private final Optional<String> user = Variables.text("CANOPY_SMTP_USER");
    private final String from = required("CANOPY_MAIL_FROM", "[^@]+@[^@]+", "a mail address");
    private final String address = required(
                    "CANOPY_URL", "https?://\\S+", "the address of Canopy, such as https://canopy.example.com")
            .replaceFirst("/+$", "");
    private final LocalTime digestTime = LocalTime.parse(
            Variables.matching("CANOPY_DIGEST_TIME", "([01]\\d|2[0-3]):[0-5]\\d", "a time in UTC, such as 05:00")
                    .orElse("05:00"));

    public boolean isSet() {
        return host.isPresent();
    }

    /** Of Canopy, for links. */
    public String address() {
        return address;
    }

    public LocalTime digestTime() {
        return digestTime;
    }

    public void send(String to, Letter letter) throws MessagingException {
        MimeMessage message = new MimeMessage(session());
        message.setFrom(new InternetAddress(from, true));
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(to, true));
        message.setSubject(letter.subject(), "UTF-8");
        // Keeps away the answers of people who are out of the office.
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setText(letter.text(), "UTF-8");
        Transport.send(
                message,
                user.orElse(null),
                Variables.text("CANOPY_SMTP_PASSWORD").orElse(null));
    }

    private Session session() {
        Properties settings = new Properties();
        settings.putAll(Map.of(
                "mail.from",
                from,
                "mail.smtp.host",
                host.orElseThrow(),
                "mail.smtp.port",
                port,
                "mail.smtp.auth",
                String.valueOf(user.isPresent()),
                "mail.smtp.ssl.enable",
                String.valueOf(security.equals("tls")),
                "mail.smtp.ssl.checkserveridentity",
                "true"));
        Stream.of("enable", "required")
                .forEach(name ->
                        settings.put("mail.smtp.starttls." + name, String.valueOf(security.equals("starttls"))));
        Stream.of("connectiontimeout", "timeout").forEach(name -> settings.put("mail.smtp." + name, WAIT_MILLIS));
        return Session.getInstance(settings);
    }

    /** Needed, and looked at, only with a mail server. */
    private static String required(String name, String pattern, String wanted) {
        return Variables.text("CANOPY_SMTP_HOST").isEmpty()
                ? ""
                : Variables.matching(name, pattern, wanted)
                        .orElseThrow(() -> new IllegalStateException(
                                name + " must be " + wanted + ", because CANOPY_SMTP_HOST is set."));
    }
}
