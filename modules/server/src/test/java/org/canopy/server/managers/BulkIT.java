package org.canopy.server.managers;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Edit;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.history.ChangeManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BulkIT extends NetworkTest {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);

    @Inject
    BulkManager bulk;

    @Inject
    ChangeManager changes;

    @BeforeEach
    void fillBus() {
        importFile(PUMP);
    }

    @Test
    void textsOfManyRecordsChangeInOneRevisionWithHistory() {
        long revisions = database.revisions();

        bulk.update(admin, SIGNALS, edits(all(SignalDto.class), Values.of("description", Texts.of("de", "Neu"))));

        assertThat(database.revisions()).isEqualTo(revisions + 1);
        assertThat(all(SignalDto.class))
                .hasSize(5)
                .allSatisfy(signal -> assertThat(historyOf(signal).get(0).changes())
                        .extracting(Change::after)
                        .containsExactly(Texts.of("de", "Neu")));
        assertThat(lastSummary(admin)).endsWith(": 5 signals");
    }

    @Test
    void aRecordThatChangedSinceThePreviewStopsAll() {
        List<Edit> edits = edits(all(SignalDto.class), Values.of("unit", "V"));
        update(named(SignalDto.class, "Hours"), Values.of("signed", true));

        assertThatThrownBy(() -> bulk.update(admin, SIGNALS, edits))
                .hasMessageContaining("Signal Diagnosis › Hours stopped");
        assertThat(all(SignalDto.class)).extracting(SignalDto::unit).doesNotContain("V");
    }

    @Test
    void multiplexorsAreDeletedTogetherWithWhatTheySelect() {
        bulk.delete(admin, SIGNALS, all(SignalDto.class).stream().collect(toMap(Dto::id, Dto::version)));

        assertThat(all(SignalDto.class)).isEmpty();
    }

    @Test
    void rightsAreNeededAtEveryPlace() {
        List<SignalDto> own = all(SignalDto.class);
        List<SignalDto> both = List.of(own.get(0), newScene().add(SignalDto.class, Values.NONE));
        Values volts = Values.of("unit", "V");

        assertThatThrownBy(() -> bulk.update(scene.newUser(Role.ENGINEER, scene.site()), SIGNALS, edits(both, volts)))
                .isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> bulk.update(scene.newUser(Role.READER, scene.site()), SIGNALS, edits(own, volts)))
                .isInstanceOf(ForbiddenException.class);
        assertThat(all(SignalDto.class)).isEqualTo(own);
    }

    @Test
    void ofARevisionAcrossSitesAUserLearnsOnlyOfTheirOwn() {
        WorkContext reader = scene.newUser(Role.READER, scene.site());
        SignalDto own = named(SignalDto.class, "Level");
        SignalDto foreign = newScene().add(SignalDto.class, Values.NONE);
        Query all = Query.of(Filter.everything());

        bulk.delete(admin, SIGNALS, Map.of(own.id(), own.version(), foreign.id(), foreign.version()));

        assertThat(lastSummary(reader)).isEqualTo("Deleted signal Level");
        assertThat(changes.changesOf(reader, historyOf(own).get(0).revision()))
                .extracting(ChangedRecord::id)
                .containsExactly(own.id());
        assertThat(managers.of(SIGNALS).history(reader, own.id(), all).total()).isEqualTo(2);
        assertThatThrownBy(() -> managers.of(SIGNALS).history(reader, foreign.id(), all))
                .isInstanceOf(NotFoundException.class);
    }

    @Test
    void aLargeChangeKeepsNoCopyOfTheBusForEachRecord() {
        // History holds on to every changed entity until the commit, and so to all that was loaded with it.
        assertThat(database.loadsOf(
                        "network.BusEntity",
                        () -> bulk.update(admin, SIGNALS, edits(all(SignalDto.class), Values.of("signed", true)))))
                .isZero();
    }

    @Test
    void tooManyRecordsAreRefusedBeforeAnyIsRead() {
        Map<Long, Integer> tooMany =
                IntStream.rangeClosed(0, BulkManager.MOST_RECORDS).boxed().collect(toMap(Integer::longValue, id -> 0));

        assertThatThrownBy(() -> bulk.delete(admin, SIGNALS, tooMany)).hasMessageContaining("at most 5000");
    }

    private static List<Edit> edits(List<SignalDto> signals, Values values) {
        return signals.stream()
                .map(signal -> new Edit(signal.id(), signal.version(), values))
                .toList();
    }

    private String lastSummary(WorkContext user) {
        return changes.page(user, Query.of(Filter.everything()).page(0, 1))
                .items()
                .get(0)
                .summary()
                .toString();
    }
}
