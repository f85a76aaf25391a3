package org.canopy.managers.requests;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.error.StateException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.ParticipantDto;
import org.canopy.dto.requests.RequestState;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.requests.Review;
import org.canopy.dto.requests.StepNote;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.Readers;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.Excerpts;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Takes a change request through its review. Each step holds the lock of the draft, so that no edit comes in between. */
@Gate
@ApplicationScoped
@Transactional
public class ReviewManager {

    private static final Set<String> CHANGEABLE = Set.of("title", "description");

    @Inject
    ChangeRequestManager requests;

    @Inject
    ChangeRequestController stored;

    @Inject
    LanguageManager languages;

    @Inject
    Requests input;

    @Inject
    Writer writer;

    @Inject
    Revisions revisions;

    @Inject
    Readers readers;

    @Inject
    Drafts drafts;

    @Inject
    Proceedings proceedings;

    public Review of(WorkContext context, long id) {
        ChangeRequestDto request = requests.get(context, id);
        Roles roles = proceedings.rolesOf(request);
        Actor actor = context.actor();
        int needed = proceedings.approvalsNeeded(request);
        return new Review(
                roles.participants(),
                roles.approvers().size(),
                needed,
                Stream.of(RequestStep.values())
                        .filter(step -> step.isAllowedIn(roles.stateNeeding(needed))
                                && roles.denial(actor, step).isEmpty())
                        .toList(),
                request.state().isOpen() && roles.mayManage(actor));
    }

    /** The names of those with a role at the site, by their logins. Anyone else who may read it can be asked too. */
    public Map<String, String> candidates(WorkContext context, long id) {
        ChangeRequestDto request = requests.get(context, id);
        requireManager(context, request);
        return readers.at(request.place()).stream()
                .collect(toMap(Actor::login, Actor::name, (first, second) -> first, TreeMap::new));
    }

    public void ask(WorkContext context, long id, String login) {
        ChangeRequestDto request = lockDraft(context, id);
        requireManager(context, request);
        Actor reviewer = readers.among(Filter.equal("login", login), request.place()).stream()
                .findFirst()
                .orElseThrow(() -> new InvalidException(
                        Problem.inField("login", Phrase.of("request.noSuchReader", Excerpts.of(login, 100)))));
        Optional<ParticipantDto> known = proceedings.rolesOf(request).participants().stream()
                .filter(person -> Objects.equals(person.userId(), reviewer.userId()))
                .findFirst();
        if (known.filter(ParticipantDto::editor).isPresent()) {
            throw new InvalidException(Problem.inField("login", Phrase.of("request.ownWork")));
        } else if (known.filter(ParticipantDto::asked).isEmpty()) {
            proceedings.asked(context.actor(), request, reviewer);
        }
    }

    /** Changes the title or the description. The discussion keeps the earlier ones. */
    public ChangeRequestDto describe(WorkContext context, long id, OptionalInt version, Values values) {
        ChangeRequestDto request = lockDraft(context, id);
        requireManager(context, request);
        if (version.orElse(request.version()) != request.version()) {
            throw new StaleException(Phrase.of("refusal.raced"), List.of());
        }
        Values changed = values.differingFrom(ChangeRequestDto.TYPE.valuesOf(request));
        Faults faults = new Faults();
        changed.fields().stream()
                .filter(name -> !CHANGEABLE.contains(name))
                .forEach(name -> faults.add(name, "invalid.fixed"));
        faults.addAll(input.problems(ChangeRequestDto.TYPE, changed.only(CHANGEABLE::contains)))
                .requireNone();
        return changed.isEmpty()
                ? request
                : proceedings.note(
                        context.actor(),
                        proceedings.save(request, changed),
                        CommentDto.Kind.RETITLED,
                        (request.title() + "\n" + request.description()).strip());
    }

    /** Takes the values of a {@link StepNote}. The revision of an applied request is known only after the commit. */
    public ChangeRequestDto take(WorkContext context, long id, RequestStep step, Values values) {
        ChangeRequestDto request = step == RequestStep.APPLY ? lockBoth(context, id) : lockDraft(context, id);
        StepNote note = input.read(context, StepNote.class, values);
        Actor actor = context.actor();
        Roles roles = proceedings.rolesOf(request);
        roles.denial(actor, step).ifPresent(denial -> {
            throw new ForbiddenException(denial);
        });
        if (!step.isAllowedIn(request.state())) {
            throw notIn(request);
        } else if (note.edits() != null && note.edits() != request.edits()) {
            throw new StateException(Phrase.of("request.editedSince"));
        }
        String comment = note.comment().strip();
        return switch (step) {
            case SUBMIT -> proceedings.submitted(actor, request, comment);
            case APPROVE -> proceedings.approved(actor, request, comment);
            case REQUEST_CHANGES -> proceedings.sentBack(actor, request, comment);
            case APPLY -> apply(context, roles, comment);
            case CLOSE -> end(actor, request, RequestState.CLOSED, comment);
        };
    }

    /** Takes into the draft what has changed on the bus. Whoever decides a conflict edits the draft; else the approvals stay. */
    public ChangeRequestDto update(WorkContext context, long id, Map<String, Side> choices) {
        ChangeRequestDto request = lockBoth(context, id);
        if (!drafts.statesOf(request).isBehind()) {
            return request;
        }
        long base = revisions.last();
        boolean decided = drafts.update(
                writer.begin(context.at(request.draft())).recall(Set.of(request.draft())), request, choices);
        ChangeRequestDto updated = proceedings.note(
                context.actor(),
                proceedings.save(request, Values.of("baseRevision", base)),
                CommentDto.Kind.UPDATED,
                "");
        return decided ? proceedings.edited(context.actor(), updated) : updated;
    }

    private ChangeRequestDto apply(WorkContext context, Roles roles, String comment) {
        ChangeRequestDto request = roles.request();
        if (roles.approvers().size() < proceedings.approvalsNeeded(request)) {
            throw new StateException(Phrase.of("request.lacksApprovals"));
        }
        String reason = Phrase.of(
                        "request.reason",
                        request.number(),
                        request.author(),
                        roles.approvers().stream().map(ParticipantDto::login).collect(joining(", ")),
                        request.title())
                .in(context.in(languages.defaultTag()).locale());
        Write write = writer.begin(context.at(request.place()).because(Excerpts.of(reason, WorkContext.REASON_LENGTH)))
                .recall(Set.of(request.place()));
        boolean changed = drafts.apply(write, request);
        ChangeRequestDto applied = end(context.actor(), request, RequestState.APPLIED, comment);
        if (changed) {
            revisions.onCommit(revision -> stored.save(ChangeRequestDto.TYPE.with(applied, "revision", revision)));
        }
        return applied;
    }

    private ChangeRequestDto end(Actor by, ChangeRequestDto request, RequestState state, String comment) {
        drafts.drop(request);
        return proceedings.ended(by, request, state, comment);
    }

    private ChangeRequestDto lockDraft(WorkContext context, long id) {
        return lock(context, id, request -> Set.of(request.draft()));
    }

    private ChangeRequestDto lockBoth(WorkContext context, long id) {
        return lock(context, id, request -> Set.of(request.place(), request.draft()));
    }

    /** The request as it is with the lock. One that has ended has no draft to lock. */
    private ChangeRequestDto lock(WorkContext context, long id, Function<ChangeRequestDto, Set<Place>> places) {
        ChangeRequestDto seen = requests.get(context, id);
        try {
            writer.begin(context).lock(places.apply(seen));
        } catch (NotFoundException ended) {
            throw notIn(requests.get(context, id));
        }
        return requests.get(context, id);
    }

    private void requireManager(WorkContext context, ChangeRequestDto request) {
        if (!new Roles(request, List.of()).mayManage(context.actor())) {
            throw new ForbiddenException(Phrase.of("request.notYours"));
        }
    }

    static StateException notIn(ChangeRequestDto request) {
        return new StateException(Phrase.of("request.notIn." + Notation.code(request.state()), request.number()));
    }
}
