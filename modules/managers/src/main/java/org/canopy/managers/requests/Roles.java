package org.canopy.managers.requests;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Right;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.ParticipantDto;
import org.canopy.dto.requests.RequestState;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.schema.RecordType;

/** Who may do what with a change request. */
record Roles(ChangeRequestDto request, List<ParticipantDto> participants) {

    /** Empty if the step is this user's to take, whatever the state. */
    Optional<Phrase> denial(Actor actor, RequestStep step) {
        String key = switch (step) {
            case SUBMIT -> mayManage(actor) || is(actor, ParticipantDto::editor) ? null : "request.notYours";
            case CLOSE -> mayManage(actor) ? null : "request.notYours";
            case APPROVE, REQUEST_CHANGES ->
                request.isBy(actor) || is(actor, ParticipantDto::editor)
                        ? "request.ownWork"
                        : administers(actor) || is(actor, ParticipantDto::asked) ? null : "request.noReviewer";
            case APPLY -> actor.may(Right.EDIT_NETWORK, request.place()) ? null : "forbidden.edit-network";
        };
        return Optional.ofNullable(key).map(Phrase::of);
    }

    boolean mayManage(Actor actor) {
        return request.isBy(actor) || administers(actor);
    }

    /** Without the votes of those who are not among these users, or may no longer review. */
    Roles countingOnly(List<Actor> present) {
        Set<Long> reviewers = present.stream()
                .filter(actor -> denial(actor, RequestStep.APPROVE).isEmpty())
                .map(actor -> requireNonNull(actor.userId()))
                .collect(toSet());
        return new Roles(
                request,
                participants.stream()
                        .map(person -> reviewers.contains(person.userId())
                                ? person
                                : RecordType.of(ParticipantDto.class).with(person, "vote", null))
                        .toList());
    }

    List<ParticipantDto> approvers() {
        return participants.stream()
                .filter(participant -> participant.vote() == ParticipantDto.Vote.APPROVED)
                .toList();
    }

    /** A request that is up for review is approved for as long as it has enough approvals. */
    RequestState stateNeeding(int approvals) {
        if (!RequestStep.APPROVE.isAllowedIn(request.state())) {
            return request.state();
        }
        return approvers().size() >= approvals ? RequestState.APPROVED : RequestState.IN_REVIEW;
    }

    private boolean administers(Actor actor) {
        return actor.may(Right.ADMINISTER_BUS, request.place());
    }

    private boolean is(Actor actor, Predicate<ParticipantDto> role) {
        return participants.stream()
                .anyMatch(role.and(participant -> Objects.equals(actor.userId(), participant.userId())));
    }
}
