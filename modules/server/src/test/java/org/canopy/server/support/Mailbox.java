package org.canopy.server.support;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A mail server on loopback, which asks for a password. */
public final class Mailbox implements AutoCloseable {

    public record Mail(String subject, String text) {}

    private final int port = Scratch.freePort();
    private final GreenMail server =
            new GreenMail(patient(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP)));

    public Mailbox start() {
        server.start();
        server.setUser("canopy@plant.example", "canopy", "the mail password");
        return this;
    }

    /** What makes a Canopy send its mail here. */
    public Map<String, String> settings() {
        return Map.of(
                "CANOPY_SMTP_HOST",
                "127.0.0.1",
                "CANOPY_SMTP_PORT",
                String.valueOf(port),
                "CANOPY_SMTP_SECURITY",
                "none",
                "CANOPY_SMTP_USER",
                "canopy",
                "CANOPY_SMTP_PASSWORD",
                "the mail password",
                "CANOPY_MAIL_FROM",
                "Canopy <canopy@plant.example>",
                "CANOPY_URL",
                "https://canopy.example/");
    }

    public List<Mail> of(String address) throws MessagingException, IOException {
        List<Mail> mails = new ArrayList<>();
        for (MimeMessage message : server.getReceivedMessages()) {
            if (message.getAllRecipients()[0].toString().equals(address)) {
                mails.add(new Mail(message.getSubject(), message.getContent().toString()));
            }
        }
        return mails;
    }

    /** All of that address, once there are so many. */
    public List<Mail> await(String address, int count) throws Exception {
        Await.until(address + " has " + count + " mails", () -> of(address).size() >= count);
        return of(address);
    }

    private static ServerSetup patient(ServerSetup setup) {
        setup.setServerStartupTimeout(30_000);
        return setup;
    }

    @Override
    public void close() {
        server.stop();
    }
}
