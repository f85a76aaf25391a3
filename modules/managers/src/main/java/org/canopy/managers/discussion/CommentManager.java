package org.canopy.managers.discussion;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dao.discussion.CommentController;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.discussion.NewComment;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StateException;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.writing.Writer;

/** Whoever may read a record or a change request may read and join its discussion. */
@Gate
@ApplicationScoped
@Transactional
public class CommentManager {

    @Inject
    CommentController comments;

    @Inject
    ChangeRequestController changeRequests;

    @Inject
    Discussions discussions;

    @Inject
    Managers managers;

    @Inject
    Requests requests;

    @Inject
    Writer writer;

    /** Oldest first, unless the query sorts otherwise. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Page<CommentDto> page(WorkContext context, Query query) {
        return comments.page(
                query.where(context.actor().readsSiteAt("siteId")).sortedAtLeastBy(List.of(Sort.by("at"))),
                context.languages());
    }

    /** Takes the values of a {@link NewComment}. */
    public CommentDto add(WorkContext user, Values values) {
        WorkContext context = user.at(Place.COMPANY);
        writer.admit(context);
        NewComment said = requests.read(context, NewComment.class, values);
        Topic topic = topicOf(context, said.table(), said.recordId());
        Optional<CommentDto> answered = Optional.ofNullable(said.replyToId())
                .map(id -> comments.first(topic.comments().and(Filter.equal("id", id)))
                        .orElseThrow(() -> notFound(id)));
        CommentDto comment = discussions.add(
                context.actor(),
                topic,
                CommentDto.Kind.COMMENT,
                said.text().strip(),
                answered.map(first -> requireNonNullElse(first.replyToId(), first.id()))
                        .orElse(null),
                answered.map(CommentDto::about).orElse(said.about()));
        discussions.tell(context.actor(), topic, discussions.peopleIn(topic), Notice.Kind.REPLY, comment.text());
        return comment;
    }

    /** Marks a comment's thread as settled, or opens it again. It answers the thread's first comment. */
    public CommentDto resolve(WorkContext context, long id, boolean resolved) {
        writer.admit(context.at(Place.COMPANY));
        Actor actor = context.actor();
        CommentDto named = comments.first(Filter.equal("id", id).and(actor.readsSiteAt("siteId")))
                .orElseThrow(() -> notFound(id));
        Filter thread = Filter.equal("id", requireNonNullElse(named.replyToId(), id));
        comments.lock(thread);
        CommentDto first = comments.first(thread).orElseThrow();
        if (!mayResolve(actor, first)) {
            throw new ForbiddenException(Phrase.of("comment.notYours"));
        }
        return comments.save(comments.type().with(first, "resolvedBy", resolved ? actor.login() : null));
    }

    /** That is up to its author, the author of its request, and the site's engineers. */
    public boolean mayResolve(Actor actor, CommentDto first) {
        return Objects.equals(actor.userId(), first.authorId())
                || actor.may(Right.EDIT_NETWORK, Place.site(first.siteId()))
                || (first.table().equals(ChangeRequestDto.TYPE.name())
                        && changeRequests
                                .find(first.recordId())
                                .filter(request -> request.isBy(actor))
                                .isPresent());
    }

    private Topic topicOf(WorkContext context, String table, long id) {
        if (table.equals(ChangeRequestDto.TYPE.name())) {
            return changeRequests
                    .first(Filter.equal("id", id).and(context.actor().readsSiteAt("siteId")))
                    .map(Topic::of)
                    .orElseThrow(() ->
                            new NotFoundException(Phrase.of("refusal.notFound", ChangeRequestDto.TYPE.singular(), id)));
        } else if (!CommentDto.DISCUSSED.contains(table)) {
            throw new InvalidException(Problem.inField(
                    "table",
                    Phrase.of(
                            "invalid.choice",
                            ChangeRequestDto.TYPE.name() + ", " + String.join(", ", CommentDto.DISCUSSED))));
        }
        return topicOf(context, managers.named(table).orElseThrow(), id);
    }

    private static <D extends Dto> Topic topicOf(WorkContext context, Manager<D> table, long id) {
        D record = table.get(context, id);
        Place place = table.placeOf(record);
        if (place.isDraft()) {
            throw new StateException(Phrase.of("comment.inDraft"));
        }
        return new Topic(place, table.type().name(), id, table.type().labelOf(record));
    }

    private NotFoundException notFound(long id) {
        return new NotFoundException(
                Phrase.of("refusal.notFound", comments.type().singular(), id));
    }
}
