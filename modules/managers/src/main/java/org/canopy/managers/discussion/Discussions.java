package org.canopy.managers.discussion;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.dao.discussion.CommentController;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.requests.ParticipantController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.managers.notices.Notifier;
import org.jspecify.annotations.Nullable;

/** Adds to a discussion, and tells the people in it. It checks no rights. */
@ApplicationScoped
public class Discussions {

    private static final Pattern MENTION = Pattern.compile("(?<![\\p{L}\\p{N}])@([\\p{L}\\p{N}._@+-]{1,100})");
    private static final int MENTIONED = 50;

    @Inject
    CommentController comments;

    @Inject
    ParticipantController participants;

    @Inject
    Controller<UserDto> users;

    @Inject
    Notifier notifier;

    /** A full stop after a login may be a part of it, or the end of the sentence. */
    static List<String> loginsIn(String text) {
        return MENTION.matcher(text)
                .results()
                .map(mention -> mention.group(1))
                .distinct()
                .limit(MENTIONED)
                .flatMap(login -> Stream.of(login, login.replaceFirst("[._-]+$", "")))
                .distinct()
                .toList();
    }

    public CommentDto add(
            Actor by, Topic topic, CommentDto.Kind kind, String text, @Nullable Long replyToId, String about) {
        return comments.save(new CommentDto(
                0,
                0,
                requireNonNull(topic.place().siteId()),
                requireNonNull(topic.place().busId()),
                topic.table(),
                topic.id(),
                replyToId,
                about,
                kind,
                requireNonNull(by.userId()),
                by.login(),
                by.name(),
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                text,
                null));
    }

    /** Those who have written in it, or take part in its request. */
    public Set<Long> peopleIn(Topic topic) {
        Set<Long> people = new HashSet<>();
        comments.values(List.of("id", "authorId"), topic.comments())
                .forEach(comment -> people.add((Long) requireNonNull(comment.get("authorId"))));
        if (topic.table().equals(ChangeRequestDto.TYPE.name())) {
            participants
                    .all(Filter.equal("requestId", topic.id()))
                    .forEach(participant -> people.add(participant.userId()));
        }
        return people;
    }

    /** Tells these users, and whoever the text mentions. Each gets one notice. */
    public void tell(Actor by, Topic topic, Collection<Long> userIds, Notice.Kind kind, String text) {
        Map<Long, Notice> notices = new HashMap<>();
        userIds.forEach(user -> notices.put(user, topic.notice(kind, text)));
        List<Filter> logins = loginsIn(text).stream()
                .map(login -> Filter.equal("login", login))
                .toList();
        for (long user : logins.isEmpty() ? Set.<Long>of() : users.ids(new Filter.Any(logins))) {
            if (kind == Notice.Kind.REPLY || !notices.containsKey(user)) {
                notices.put(user, topic.notice(Notice.Kind.MENTION, text));
            }
        }
        notifier.tell(by, notices);
    }
}
