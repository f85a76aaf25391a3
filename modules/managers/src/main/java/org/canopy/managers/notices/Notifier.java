package org.canopy.managers.notices;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.canopy.dao.database.Batches;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.notices.NotificationController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.notices.NotificationDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.access.Readers;
import org.canopy.managers.files.Excerpts;

/** Puts notices into inboxes, in the transaction of their cause. */
@ApplicationScoped
public class Notifier {

    private static final int SUBJECT_LENGTH = 600;
    private static final int DETAIL_LENGTH = 1_000;

    @Inject
    NotificationController notifications;

    @Inject
    Controller<BusDto> buses;

    @Inject
    Readers readers;

    @Inject
    MailServer mail;

    /** Nobody is told of their own deed, or of what they may not read. */
    public void tell(Actor by, Collection<Long> userIds, Notice notice) {
        tell(by, userIds.stream().distinct().collect(toMap(Function.identity(), user -> notice)));
    }

    /** The notices are about one bus. */
    public void tell(Actor by, Map<Long, Notice> byUser) {
        List<Long> others = byUser.keySet().stream()
                .filter(user -> !user.equals(by.userId()))
                .toList();
        if (others.isEmpty()) {
            return;
        }
        Notice any = byUser.values().iterator().next();
        Place place = any.place();
        // A bus that is gone is the subject.
        String bus = buses.keys(Filter.equal("id", place.busId())).stream()
                .findFirst()
                .map(key -> String.valueOf(key.get("name")))
                .orElse(any.subject());
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        for (List<Long> some : Batches.of(others)) {
            notifications.saveAll(readers.among(Filter.in("id", some), place).stream()
                    .map(reader -> {
                        long userId = requireNonNull(reader.userId());
                        Notice notice = requireNonNull(byUser.get(userId));
                        return new NotificationDto(
                                0,
                                0,
                                userId,
                                now,
                                notice.kind(),
                                by.name(),
                                requireNonNull(place.siteId()),
                                requireNonNull(place.busId()),
                                bus,
                                notice.table(),
                                notice.recordId(),
                                Excerpts.of(notice.subject(), SUBJECT_LENGTH),
                                Excerpts.of(notice.detail(), DETAIL_LENGTH),
                                notice.breaking(),
                                false,
                                mail.isSet() ? now : null,
                                0);
                    })
                    .toList());
        }
    }
}
