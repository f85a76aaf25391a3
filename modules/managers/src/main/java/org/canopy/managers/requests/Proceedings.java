package org.canopy.managers.requests;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dao.requests.ParticipantController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.ParticipantDto;
import org.canopy.dto.requests.RequestState;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.Readers;
import org.canopy.managers.discussion.Discussions;
import org.canopy.managers.discussion.Topic;
import org.canopy.managers.webhooks.Announcer;

/** Keeps a change request's books: its state, its people and its discussion, and tells whom that concerns. It checks no rights. */
@ApplicationScoped
class Proceedings {

    @Inject
    ChangeRequestController requests;

    @Inject
    ParticipantController participants;

    @Inject
    Controller<BusDto> buses;

    @Inject
    Discussions discussions;

    @Inject
    Readers readers;

    @Inject
    Announcer webhooks;

    /** Until a request ends, a vote counts only while its user may still review. */
    public Roles rolesOf(ChangeRequestDto request) {
        Roles stored = storedRolesOf(request);
        List<Long> voters = stored.participants().stream()
                .filter(person -> person.vote() != null)
                .map(ParticipantDto::userId)
                .toList();
        return voters.isEmpty() || !request.state().isOpen()
                ? stored
                : stored.countingOnly(readers.among(Filter.in("id", voters), request.place()));
    }

    /** One for a bus that is gone. */
    public int approvalsNeeded(ChangeRequestDto request) {
        return buses.first(Filter.equal("id", request.busId()))
                .map(BusDto::approvalsNeeded)
                .orElse(1);
    }

    public ChangeRequestDto save(ChangeRequestDto request, Values changes) {
        return requests.save(ChangeRequestDto.TYPE.with(
                request, changes.with("changedAt", Instant.now().truncatedTo(ChronoUnit.MILLIS))));
    }

    public void started(Actor by, ChangeRequestDto request) {
        involve(request, by, Values.of("editor", true));
        discussions.tell(by, Topic.of(request), List.of(), Notice.Kind.MENTION, request.description());
        webhooks.announce(by, request, "started");
    }

    public ChangeRequestDto submitted(Actor by, ChangeRequestDto request, String comment) {
        Roles roles = storedRolesOf(request);
        forgetVotes(roles, ParticipantDto.Vote.CHANGES_REQUESTED);
        Set<Long> reviewers = new HashSet<>();
        readers.administratorsOf(request.place())
                .forEach(administrator -> reviewers.add(requireNonNull(administrator.userId())));
        roles.participants().stream()
                .filter(person -> person.asked() || person.vote() != null)
                .forEach(person -> reviewers.add(person.userId()));
        roles.participants().stream()
                .filter(ParticipantDto::editor)
                .forEach(person -> reviewers.remove(person.userId()));
        discussions.tell(
                by,
                Topic.of(request),
                reviewers,
                Notice.Kind.REVIEW,
                comment.isEmpty() ? request.description() : comment);
        return note(by, save(request, Values.of("state", RequestState.IN_REVIEW)), CommentDto.Kind.SUBMITTED, comment);
    }

    /** One who is asked early is told when it is submitted. */
    public void asked(Actor by, ChangeRequestDto request, Actor reviewer) {
        involve(request, reviewer, Values.of("asked", true));
        if (request.state() != RequestState.DRAFT) {
            discussions.tell(by, Topic.of(request), List.of(requireNonNull(reviewer.userId())), Notice.Kind.REVIEW, "");
        }
        note(by, request, CommentDto.Kind.ASKED, reviewer.name());
    }

    public ChangeRequestDto approved(Actor by, ChangeRequestDto request, String comment) {
        involve(request, by, Values.of("vote", ParticipantDto.Vote.APPROVED));
        return noteAndTell(
                by,
                save(request, Values.of("state", rolesOf(request).stateNeeding(approvalsNeeded(request)))),
                CommentDto.Kind.APPROVED,
                comment);
    }

    /** The approvals of others go too, or submitting it again would overrule this one. */
    public ChangeRequestDto sentBack(Actor by, ChangeRequestDto request, String comment) {
        forgetVotes(storedRolesOf(request), ParticipantDto.Vote.APPROVED);
        involve(request, by, Values.of("vote", ParticipantDto.Vote.CHANGES_REQUESTED));
        return noteAndTell(
                by, save(request, Values.of("state", RequestState.DRAFT)), CommentDto.Kind.CHANGES_REQUESTED, comment);
    }

    public ChangeRequestDto ended(Actor by, ChangeRequestDto request, RequestState state, String comment) {
        return noteAndTell(
                by, save(request, Values.of("state", state)), CommentDto.Kind.valueOf(state.name()), comment);
    }

    /** What was approved is no longer what would be applied. */
    public ChangeRequestDto edited(Actor by, ChangeRequestDto request) {
        Roles roles = storedRolesOf(request);
        forgetVotes(roles, ParticipantDto.Vote.APPROVED);
        involve(request, by, Values.of("editor", true));
        ChangeRequestDto edited = save(
                request,
                Values.of("edits", request.edits() + 1)
                        .with(
                                "state",
                                request.state() == RequestState.APPROVED ? RequestState.IN_REVIEW : request.state()));
        if (!roles.approvers().isEmpty()) {
            discussions.add(by, Topic.of(request), CommentDto.Kind.APPROVALS_WITHDRAWN, "", null, "");
            discussions.tell(
                    by,
                    Topic.of(request),
                    roles.approvers().stream().map(ParticipantDto::userId).toList(),
                    Notice.Kind.WITHDRAWN,
                    "");
        }
        webhooks.announce(by, edited, "edited");
        return edited;
    }

    public ChangeRequestDto note(Actor by, ChangeRequestDto request, CommentDto.Kind step, String text) {
        discussions.add(by, Topic.of(request), step, text, null, "");
        webhooks.announce(by, request, Notation.code(step));
        return request;
    }

    private ChangeRequestDto noteAndTell(Actor by, ChangeRequestDto request, CommentDto.Kind step, String comment) {
        Topic topic = Topic.of(request);
        discussions.tell(by, topic, discussions.peopleIn(topic), Notice.Kind.valueOf(step.name()), comment);
        return note(by, request, step, comment);
    }

    private void involve(ChangeRequestDto request, Actor user, Values role) {
        long userId = requireNonNull(user.userId());
        ParticipantDto known = participants
                .first(Filter.equal("requestId", request.id()).and(Filter.equal("userId", userId)))
                .orElse(new ParticipantDto(0, 0, request.id(), userId, user.login(), user.name(), false, false, null));
        participants.save(participants.type().with(known, role));
    }

    private void forgetVotes(Roles roles, ParticipantDto.Vote vote) {
        roles.participants().stream()
                .filter(person -> person.vote() == vote)
                .forEach(person -> participants.save(participants.type().with(person, "vote", null)));
    }

    private Roles storedRolesOf(ChangeRequestDto request) {
        return new Roles(request, participants.all(Filter.equal("requestId", request.id())));
    }
}
