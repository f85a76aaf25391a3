package org.canopy.web.frame;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.BrokenReceivers;
import org.canopy.dto.history.ChangedUpstream;
import org.canopy.dto.history.Receiver;
import org.omnifaces.util.Faces;

/** Tells the user whose save has broken receivers. */
@ApplicationScoped
class ReceiverWarnings {
    private static final int NAMED = 3;

    @Inject
    Notices notices;

    void warn(@Observes(during = TransactionPhase.AFTER_SUCCESS) BrokenReceivers broken) {
        if (Faces.hasContext()) {
            List<Phrase> causes = broken.causes();
            Phrase named = causes.stream()
                    .limit(NAMED)
                    .reduce((first, next) -> Phrase.of("receivers.causes", first, next))
                    .orElseThrow();
            notices.warn(Phrase.of(
                    "receivers.broken",
                    String.join(", ", broken.nodes()),
                    broken.release(),
                    causes.size() > NAMED
                            ? Phrase.of("receivers.causes", named, Phrase.of("cell.more", causes.size() - NAMED))
                            : named));
        }
    }

    void warn(@Observes(during = TransactionPhase.AFTER_SUCCESS) ChangedUpstream changed) {
        if (Faces.hasContext()) {
            notices.warn(Phrase.of("receivers.downstream", changed.signals(), Receiver.textOf(changed.receivers())));
        }
    }
}
