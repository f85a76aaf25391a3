package org.canopy.managers.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.time.Instant;
import java.util.Optional;
import java.util.logging.Logger;
import org.canopy.dto.notices.NotificationDto;
import org.canopy.managers.outbox.Backoff;
import org.canopy.managers.outbox.Outbox;

/** Sends notices by mail. One whose mail is given up is still in the inbox. */
@ApplicationScoped
class MailOutbox implements Outbox {

    private static final Logger LOG = Logger.getLogger(MailOutbox.class.getName());

    @Inject
    MailServer server;

    @Inject
    MailQueue queue;

    @Override
    public boolean isInUse() {
        return server.isSet();
    }

    @Override
    public boolean sendSome() {
        Optional<MailQueue.Claim> claim = queue.claim(Instant.now());
        claim.filter(found -> !found.notices().isEmpty()).ifPresent(this::send);
        return claim.isPresent();
    }

    @Override
    public void tidy() {

        queue.tidy(Instant.now());
    }

    private void send(MailQueue.Claim claim) {
        int attempts = MailQueue.attemptsOf(claim);
        try {
            server.send(
                    claim.to(),
                    Letter.of(
                            claim.notices().stream().map(NotificationDto::shown).toList(),
                            claim.locale(),
                            server.address()));
            queue.schedule(claim.notices(), null, attempts);
        } catch (MessagingException e) {
            Optional<Instant> next = Backoff.after(attempts, Instant.now());
            LOG.warning(() -> "A mail to %s was not sent, %s: %s"
                    .formatted(
                            claim.to(),
                            next.map(time -> "and is tried again at " + time).orElse("and is given up"),
                            e.getMessage()));
            queue.schedule(claim.notices(), next.orElse(null), attempts);
        }
    }
}
