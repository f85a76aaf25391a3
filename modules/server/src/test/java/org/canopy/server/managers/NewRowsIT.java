package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import jakarta.transaction.UserTransaction;
import java.util.List;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

/** A new record's history is its state at the commit, whatever the transaction did on the way. */
class NewRowsIT extends ManagerTest {

    private static final RecordType<SignalDto> SIGNAL = RecordType.of(SignalDto.class);

    @Resource
    UserTransaction transaction;

    @Test
    void aRecordThatIsChangedAtOnceIsCreatedInItsLastState() throws Exception {
        Values sample = scene.fullSample(SignalDto.class);
        long receiver = scene.add(NodeDto.class, Values.NONE).id();

        transaction.begin();
        SignalDto first = managers.of(SignalDto.class).create(admin, sample);
        SignalDto last = update(
                first,
                Values.of("unit", "bar")
                        .with("description", Texts.of("de", "Anders"))
                        .with("receiverIds", List.of(receiver)));
        transaction.commit();

        assertThat(historyOf(last)).singleElement().satisfies(entry -> {
            assertThat(entry.action()).isEqualTo(Action.CREATED);
            assertThat(entry.changes()).isEqualTo(SIGNAL.changes(null, last));
        });
    }

    @Test
    void aRecordThatIsDeletedAtOnceLeavesNoRevision() throws Exception {
        Values sample = scene.fullSample(SignalDto.class);
        long revisions = database.revisions();

        transaction.begin();
        delete(managers.of(SignalDto.class).create(admin, sample));
        transaction.commit();

        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void newAndChangedRecordsShareOneRevision() throws Exception {
        SignalDto old = scene.addFull(SignalDto.class);
        Values sample = scene.fullSample(SignalDto.class);

        transaction.begin();
        SignalDto created = managers.of(SignalDto.class).create(admin, sample);
        update(old, Values.of("unit", "bar"));
        transaction.commit();

        assertThat(historyOf(created).get(0).revision())
                .isEqualTo(historyOf(old).get(0).revision());
    }
}
