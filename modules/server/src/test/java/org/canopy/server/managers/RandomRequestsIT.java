package org.canopy.server.managers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.canopy.can.diff.Side;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.ReviewRequiredException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.RequestStep;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.merge.BusContent;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.managers.requests.ProposalManager;
import org.canopy.managers.requests.ReviewManager;
import org.junit.jupiter.api.Test;

/** The promises of a change request, for random actions of every way in its draft and on its bus. */
class RandomRequestsIT extends RandomActions {

    private static final int ACTIONS = 25;

    @Inject
    ChangeRequestManager requests;

    @Inject
    ReviewManager reviews;

    @Inject
    ProposalManager proposals;

    @Inject
    SnapshotManager snapshots;

    private WorkContext reviewer;

    @Test
    void appliedToAnUnchangedBusItGivesExactlyItsDraftAndCanBeReverted() {
        forSeeds(5, () -> {
            List<String> before = contentOf(bus.id());
            ChangeRequestDto request = newRequest();
            actOn(request.draftBusId());
            List<String> draft = contentOf(request.draftBusId());

            apply(request);

            assertThat(contentOf(bus.id())).isEqualTo(draft).isNotEqualTo(before);
            assertDiffHasEachChangedField(requests.get(admin, request.id()));
            undo(new Undo.Revert(requests.get(admin, request.id()).revision()));
            assertThat(contentOf(bus.id())).isEqualTo(before);
        });
    }

    @Test
    void howeverItsConflictsAreDecidedItCanBeBroughtUpToDateAndThenGivesItsDraft() {
        forSeeds(5, () -> {
            ChangeRequestDto request = newRequest();
            for (int round = 0; round < 2; round++) {
                actOn(request.draftBusId());
                actOn(bus.id());
                reviews.update(admin, request.id(), randomChoices(request));
                assertThat(proposals.impact(admin, request.id()).behind()).isFalse();
            }
            List<String> draft = contentOf(request.draftBusId());

            apply(request);

            assertThat(contentOf(bus.id())).isEqualTo(draft);
        });
    }

    @Test
    void anEditThatIsCarriedIntoARequestDoesWhatItWouldHaveDone() {
        forSeeds(2, () -> {
            int carried = 0;
            for (int count = 0; count < ACTIONS; count++) {
                update(reread(bus), Values.of("reviewRequired", true));
                try {
                    Preview preview = nextAttempt().preview().get();
                    UUID edit = refusalOf(preview).orElse(null);
                    if (edit != null) {
                        ChangeRequestDto request = requests.carry(admin, edit, Values.of("title", "Carried"));
                        update(reread(bus), Values.of("reviewRequired", false));
                        List<String> proposed = contentOf(request.draftBusId());
                        apply(request);
                        assertThat(contentOf(bus.id())).isEqualTo(proposed);
                        if (preview.changes() != null) {
                            assertThat(log.changesOf(
                                            admin,
                                            requests.get(admin, request.id()).revision()))
                                    .hasSameSizeAs(preview.changes());
                        }
                        carried++;
                    }
                } catch (InvalidException
                        | InUseException
                        | DuplicateException
                        | NotFoundException
                        | StaleException faulty) {
                    // Many random actions are faulty, but none that has come as far as a request.
                    assertThat(requests.page(admin.at(bus.place()), Query.of(ChangeRequestDto.OPEN))
                                    .items())
                            .as("%s", faulty)
                            .isEmpty();
                }
            }
            assertThat(carried).isGreaterThan(2);
        });
    }

    /** In one test, since the container would run all cases of a parameterized one for each of them. */
    private void forSeeds(int seeds, Runnable check) {
        start(0);
        reviewer = scene.newUser(Role.SITE_ADMIN, bus.place());
        List<BusDto> both = buses;
        for (long seed = 1; seed <= seeds; seed++) {
            random = new Random(seed);
            buses = both;
            update(reread(bus), Values.of("reviewRequired", false));
            both.forEach(each -> undo(new Undo.ToRelease(
                    each.id(), allOn(each, ReleaseDto.class).get(0).id())));
            try {
                check.run();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
    }

    private static Optional<UUID> refusalOf(Preview preview) {
        try {
            preview.confirm().run();
            return Optional.empty();
        } catch (ReviewRequiredException refusal) {
            return refusal.edit();
        }
    }

    /** The network's fields have other names in a diff, so of those only the record is looked for. */
    private void assertDiffHasEachChangedField(ChangeRequestDto applied) {
        List<DifferenceDto> diff = proposals.diff(admin, applied.id()).differences();
        for (ChangedRecord record : log.changesOf(admin, applied.revision())) {
            RecordType<?> type = managers.named(record.table()).orElseThrow().type();
            List<String> shown = diff.stream()
                    .filter(line -> line.table().equals(record.table()) && Objects.equals(line.recordId(), record.id()))
                    .map(DifferenceDto::field)
                    .toList();
            for (Change change : record.action() == Action.UPDATED ? record.changes() : List.<Change>of()) {
                Field field = type.field(change.field());
                if (field.access() == Access.Mode.READ_WRITE
                        && (!type.has("attributes")
                                || Set.of("number", "signalTypeId", "deadlineMs")
                                        .contains(field.name()))) {
                    assertThat(shown).as("%s", record).contains(field.name());
                } else if (field.access() == Access.Mode.READ_WRITE
                        && field.reference().isEmpty()) {
                    assertThat(shown).as("%s", record).isNotEmpty();
                }
            }
        }
    }

    private ChangeRequestDto newRequest() {
        return requests.start(admin, Values.of("busId", bus.id()).with("title", "Random"));
    }

    private void apply(ChangeRequestDto request) {
        reviews.take(admin, request.id(), RequestStep.SUBMIT, Values.NONE);
        reviews.take(reviewer, request.id(), RequestStep.APPROVE, Values.NONE);
        reviews.take(admin, request.id(), RequestStep.APPLY, Values.NONE);
    }

    private Map<String, Side> randomChoices(ChangeRequestDto request) {
        Map<String, Side> choices = new HashMap<>();
        for (int decided = -1; decided < choices.size(); ) {
            decided = choices.size();
            proposals
                    .conflicts(admin, request.id(), choices)
                    .forEach(conflict ->
                            choices.putIfAbsent(conflict.id(), random.nextBoolean() ? Side.OURS : Side.THEIRS));
        }
        return choices;
    }

    /** The twin is the source of copies and files, and takes every other action. */
    private void actOn(long busId) {
        buses = List.of(managers.of(BusDto.class).get(admin, busId), buses.get(1));
        int refused = 0;
        for (int count = 0; count < ACTIONS; count++) {
            try {
                nextAttempt().preview().get().confirm().run();
            } catch (RefusalException faulty) {
                refused++;
            }
        }
        assertThat(refused).isLessThan(ACTIONS);
    }

    /** Every field of every record, with the keys of what it refers to in place of ids. */
    private List<String> contentOf(long busId) {
        Snapshot snapshot = snapshots.of(admin, busId, Moment.NOW);
        return snapshot.records()
                .filter(BusContent::includes)
                .map(record -> describe(snapshot, record))
                .sorted()
                .toList();
    }

    private static String describe(Snapshot snapshot, Dto record) {
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        return type.fields().stream()
                .filter(field -> !field.isIdentity()
                        && !field.name().equals("busId")
                        && !(record instanceof BusDto && BusDto.SETTINGS.contains(field.name())))
                .map(field -> field.name() + "="
                        + (field.reference().isPresent() && field.target().isBusContent()
                                ? field.idsIn(record).stream()
                                        .map(id -> describe(
                                                        snapshot,
                                                        snapshot.get(
                                                                field.target().javaType(), id))
                                                .hashCode())
                                        .toList()
                                : field.valueIn(record)))
                .collect(joining(", ", type + ": ", ""));
    }
}
