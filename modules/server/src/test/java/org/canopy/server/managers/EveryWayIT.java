package org.canopy.server.managers;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of the one way to write, for random actions on random buses. */
class EveryWayIT extends RandomActions {

    private static final int ACTIONS = 50;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void whatIsStoredIsWhatThePreviewAndTheHistorySayAndItsExportsImportAgain(long seed) {
        start(seed);
        Set<String> stored = new HashSet<>();
        for (int count = 0; count < ACTIONS; count++) {
            Attempt attempt = nextAttempt();
            try {
                if (check(attempt)) {
                    stored.add(attempt.way());
                }
                if (count % 10 == 9) {
                    buses.forEach(this::assertExportsImportAgain);
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed %d, action %d, %s: %s".formatted(seed, count, attempt.way(), e), e);
            }
        }

        assertThat(stored).hasSizeGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(longs = 4)
    void anEditMeetsTheSameRulesInAFormInBulkAndInASheet(long seed) {
        start(seed);
        Set<Boolean> verdicts = new HashSet<>();
        for (int count = 0; count < ACTIONS; count++) {
            FieldEdit edit = anyEdit(bus);
            Optional<List<RecordChange>> byForm = previewOf(byForm(edit)).map(Preview::changes);
            SheetReport bySheet = sheets.preview(
                    admin, asSheet(edit), SheetOptions.of(edit.type().name()), percent -> {});
            String what = "Seed %d, edit %d: %s, %s".formatted(seed, count, edit, bySheet.remarks());

            assertThat(previewOf(inBulk(edit)).map(Preview::changes)).as(what).isEqualTo(byForm);
            if (byForm.isPresent()) {
                assertThat(bySheet.rejected()).as(what).isZero();
                assertThat(bySheet.changes()).as(what).isEqualTo(byForm.get());
                update(edit.record(), edit.values());
            } else {
                // The one difference: a file may bring a defect of its own signal, which is then a finding.
                assertThat(bySheet.problems(edit.record() instanceof SignalDto ? Weight.FINDING : Weight.ERROR))
                        .as(what)
                        .isNotEmpty();
            }
            verdicts.add(byForm.isPresent());
        }

        assertThat(verdicts).containsExactlyInAnyOrder(true, false);
    }

    /** Whether it has changed something. What the preview accepts, the write has to. */
    private boolean check(Attempt attempt) {
        Map<List<Object>, Dto> before = state();
        long revisionsBefore = database.revisions();
        Optional<Preview> preview = previewOf(attempt);
        assertThat(database.revisions()).as("after the preview").isEqualTo(revisionsBefore);
        preview.ifPresent(shown -> shown.confirm().run());
        List<ChangedRecord> stored = differences(before, state());

        assertThat(database.revisions()).isEqualTo(revisionsBefore + (stored.isEmpty() ? 0 : 1));
        if (preview.isPresent() && preview.get().changes() != null) {
            assertThat(preview.get().changes().stream()
                            .map(change -> gist(
                                    RecordType.of(change.table()),
                                    change.name().replaceFirst(".* › ", ""),
                                    change.action(),
                                    change.changes())))
                    .containsExactlyInAnyOrderElementsOf(stored.stream()
                            .map(change -> gist(
                                    managers.named(change.table()).orElseThrow().type(),
                                    change.name(),
                                    change.action(),
                                    change.changes()))
                            .toList());
        }
        if (!stored.isEmpty()) {
            long revision = log.page(
                            admin.at(scene.site()),
                            Query.of(Filter.everything()).page(0, 1))
                    .items()
                    .get(0)
                    .id();
            revisions.add(revision);
            assertThat(log.changesOf(admin, revision))
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("name")
                    .containsExactlyInAnyOrderElementsOf(stored);
        }
        return !stored.isEmpty();
    }

    private void assertExportsImportAgain(BusDto each) {
        Upload network = new Upload("bus.dbc", networkOf(each).content().bytes());
        Upload workbook = Uploads.of(sheetFiles.ofWorkbook(admin.at(each.place()), null));

        assertThat(imports.preview(admin, each.id(), network, ImportOptions.DEFAULT, stage -> {})
                        .changes())
                .as("DBC")
                .isEmpty();
        assertThat(settingsImports
                        .preview(admin, each.id(), List.of(settingsOf(each)), null)
                        .changes())
                .as("settings")
                .isEmpty();
        assertThat(sheets.preview(admin.at(each.place()), workbook, SheetOptions.of(null), percent -> {}))
                .extracting(SheetReport::changes, SheetReport::remarks)
                .containsExactly(List.of(), List.of());
    }

    private static Optional<Preview> previewOf(Attempt attempt) {
        try {
            return Optional.of(attempt.preview().get());
        } catch (RefusalException refused) {
            return Optional.empty();
        }
    }

    /** A preview gives references by name, adds a caption, and has no fields for what comes or goes. */
    private static List<Object> gist(RecordType<?> type, String name, Action action, List<Change> changes) {
        return List.of(
                type,
                type.hasCaption() ? name.split(" ", -1)[0] : name,
                action,
                changes.stream()
                        .filter(change -> action == Action.UPDATED)
                        .map(change -> type.field(change.field()).reference().isPresent() ? change.field() : change)
                        .toList());
    }

    private Map<List<Object>, Dto> state() {
        return managers.all().stream()
                .filter(table -> table.type().isBusContent() || table.type().javaType() == BusDto.class)
                .flatMap(table ->
                        managers.all(admin.at(scene.site()), table.type(), Query.of(Filter.everything())).stream())
                .collect(toMap(record -> List.of(record.getClass(), record.id()), record -> record));
    }

    private static List<ChangedRecord> differences(Map<List<Object>, Dto> before, Map<List<Object>, Dto> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(key -> changed(
                        RecordType.of(after.getOrDefault(key, before.get(key)).getClass()),
                        before.get(key),
                        after.get(key)))
                .filter(change -> !change.changes().isEmpty())
                .toList();
    }

    private static <D extends Dto> ChangedRecord changed(RecordType<D> type, Dto before, Dto after) {
        return ChangedRecord.of(
                type, type.javaType().cast(before), type.javaType().cast(after), "");
    }
}
