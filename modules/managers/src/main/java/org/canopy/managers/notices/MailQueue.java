package org.canopy.managers.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.text.Phrasebook;
import org.canopy.dao.access.PreferenceController;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.notices.NotificationController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.notices.MailChoice;
import org.canopy.dto.notices.NotificationDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.managers.access.Readers;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.outbox.Outbox;
import org.jspecify.annotations.Nullable;

/** The database's side of the mail. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class MailQueue {

    /** A mail that this server is to send. It has no notices if the user wants none just now. */
    record Claim(String to, Locale locale, List<NotificationDto> notices) {}

    private static final int IN_ONE_DIGEST = 500;
    private static final Duration KEPT = Duration.ofDays(180);

    @Inject
    NotificationController notifications;

    @Inject
    Controller<UserDto> users;

    @Inject
    PreferenceController preferences;

    @Inject
    LanguageManager languages;

    @Inject
    Readers readers;

    @Inject
    MailServer server;

    /** For the user who has waited longest. Their choice and their rights count as they are now. Empty if nothing is due. */
    public Optional<Claim> claim(Instant now) {
        Filter due = new Filter.Between("mailAt", null, now);
        return oldest(due, 1).stream().findFirst().map(first -> {
            users.lock(Filter.equal("id", first.userId()));
            return claim(
                    users.find(first.userId()).orElseThrow(), due.and(Filter.equal("userId", first.userId())), now);
        });
    }

    /** Null ends their mail. */
    public void schedule(List<NotificationDto> notices, @Nullable Instant next, int attempts) {
        if (!notices.isEmpty()) {
            notifications.scheduleMail(notices.stream().map(Dto::id).toList(), next, attempts);
        }
    }

    public void tidy(Instant now) {
        notifications.forgetBefore(now.minus(KEPT));
    }

    private Claim claim(UserDto user, Filter due, Instant now) {
        Map<String, String> own = preferences.of(user.id());
        MailChoice choice = user.mail().isEmpty() ? MailChoice.NEVER : MailChoice.in(own);
        List<Actor> reader = readers.among(Filter.equal("id", user.id()));
        List<NotificationDto> toSend = new ArrayList<>();
        for (NotificationDto notice : oldest(due, choice == MailChoice.AT_ONCE ? 1 : IN_ONE_DIGEST)) {
            Instant digest = Letter.digestAfter(notice.at(), server.digestTime());
            if (choice == MailChoice.NEVER
                    || reader.stream().noneMatch(actor -> actor.may(Right.READ_SITE, Place.site(notice.siteId())))) {
                schedule(List.of(notice), null, 0);
            } else if (choice == MailChoice.DAILY && digest.isAfter(now)) {
                schedule(List.of(notice), digest, 0);
            } else {
                toSend.add(notice);
            }
        }
        Claim claim = new Claim(
                user.mail(),
                Phrasebook.closestLanguage(
                        Locale.forLanguageTag(own.getOrDefault(MailChoice.LANGUAGE, languages.defaultTag()))),
                toSend);
        schedule(toSend, now.plus(Outbox.CLAIM), attemptsOf(claim));
        return claim;
    }

    /** With the one that is claimed. */
    static int attemptsOf(Claim claim) {
        return 1
                + claim.notices().stream()
                        .mapToInt(NotificationDto::mailAttempts)
                        .min()
                        .orElse(0);
    }

    private List<NotificationDto> oldest(Filter filter, int most) {
        return notifications
                .page(Query.of(filter, Sort.by("mailAt")).page(0, most), LanguageChoice.ANY)
                .items();
    }
}
