package org.canopy.managers.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.Batches;
import org.canopy.dao.notices.NotificationController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.notices.Notification;
import org.canopy.dto.notices.NotificationDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.writing.Writer;

/** Each user's own inbox. What is about a site that they may no longer read is not in it. */
@Gate
@ApplicationScoped
@Transactional
public class NotificationManager {

    @Inject
    NotificationController notifications;

    @Inject
    Writer writer;

    @Inject
    MailServer mail;

    /** Newest first, unless the query sorts otherwise. */
    public Page<Notification> page(WorkContext context, Query query) {
        Query own = query.where(ownOf(context)).sortedAtLeastBy(List.of(new Sort("at", true), new Sort("id", true)));
        return notifications.page(own, context.languages()).map(NotificationDto::shown);
    }

    @Transactional(Transactional.TxType.SUPPORTS)
    public long countUnread(WorkContext context) {
        return notifications.countUnread(context.actor());
    }

    public Notification markRead(WorkContext context, long id) {
        NotificationDto found = notifications
                .first(ownOf(context).and(Filter.equal("id", id)))
                .orElseThrow(() -> new NotFoundException(
                        Phrase.of("refusal.notFound", notifications.type().singular(), id)));
        markRead(context, Filter.equal("id", id));
        return notifications.type().with(found, "read", true).shown();
    }

    /** Those up to a time, so that one which has come meanwhile stays unread. */
    public void markAllRead(WorkContext context, Instant seenAt) {
        markRead(context, new Filter.Between("at", null, seenAt));
    }

    /** For a user who is looking at what they lead to. */
    public void markReadAbout(WorkContext context, String table, long recordId) {
        markRead(context, Filter.equal("table", table).and(Filter.equal("recordId", recordId)));
    }

    /** Whether the operator has set up a mail server. */
    public boolean sendsMail() {
        return mail.isSet();
    }

    private static Filter ownOf(WorkContext context) {
        return Filter.equal("userId", context.actor().userId())
                .and(context.actor().readsSiteAt("siteId"));
    }

    private void markRead(WorkContext context, Filter some) {
        writer.admit(context.at(Place.COMPANY));
        Batches.of(List.copyOf(notifications.ids(
                        ownOf(context).and(Filter.equal("read", false)).and(some))))
                .forEach(notifications::markRead);
    }
}
