package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Past the first hundred rows of a revision, the database writes the history and not Envers. Nobody can tell. */
class ManyRowsHistoryIT extends HistoryTest {
    private static final int SIGNALS = 320;

    @BeforeEach
    void takeABusWithoutModules() {
        bus = scene.add(BusDto.class, Values.NONE);
    }

    @Test
    void everyStateCanBeReadAndBroughtBack() {
        Map<Long, String> states = new LinkedHashMap<>();
        for (String file : List.of(
                network(SIGNALS, "One", "Pump,Cab"),
                network(SIGNALS, "Two", "Cab"),
                network(SIGNALS, "", "Cab,Pump"),
                network(SIGNALS, "Three", "Vector__XXX"),
                network(8, "Three", "Pump"))) {
            importFile(file);
            states.put(lastRevision().id(), exportsNow());
        }

        states.forEach((revision, state) -> {
            assertThat(exportsAt(Moment.after(revision))).isEqualTo(state);
            undo(new Undo.Restore("buses", bus.id(), revision));
            assertThat(exportsNow()).isEqualTo(state);
            assertThat(exportsAt(Moment.after(lastRevision().id()))).isEqualTo(state);
        });
    }

    @Test
    void aRevivedRowHasNoTextsOrReceiversFromBeforeItsDeletion() {
        importFile(network(SIGNALS, "", "Vector__XXX"));
        long bare = lastRevision().id();
        String state = exportsNow();
        importFile(network(SIGNALS, "One", "Pump,Cab"));
        importFile(network(0, "", ""));

        undo(new Undo.Restore("buses", bus.id(), bare));

        assertThat(exportsAt(Moment.after(lastRevision().id()))).isEqualTo(state);
    }

    @Test
    void theLastRowHasTheSameHistoryAsTheFirst() {
        importFile(network(SIGNALS, "One", "Pump"));
        List<SignalDto> signals = all(SignalDto.class);
        importFile(network(SIGNALS, "Two", "Cab"));
        importFile(network(0, "", ""));

        assertThat(signals).hasSize(SIGNALS);
        for (SignalDto signal : List.of(signals.get(0), signals.get(SIGNALS - 1))) {
            List<HistoryEntry> history = managers.of(SignalDto.class)
                    .history(admin, signal.id(), Query.of(Filter.everything()))
                    .items();
            assertThat(history)
                    .extracting(HistoryEntry::action)
                    .containsExactly(Action.DELETED, Action.UPDATED, Action.CREATED);
            assertThat(history.get(1).changes())
                    .extracting(Change::field)
                    .containsExactlyInAnyOrder("description", "receiverIds");
        }
    }

    private static String network(int signals, String text, String receivers) {
        StringBuilder layout = new StringBuilder("VERSION \"\"\nBU_: Pump Cab\n");
        StringBuilder texts = new StringBuilder();
        for (int signal = 0; signal < signals; signal++) {
            if (signal % 8 == 0) {
                layout.append("BO_ %1$d M%1$d: 8 Pump\n".formatted(signal / 8));
            }
            layout.append(" SG_ S%d : %d|8@1+ (1,0) [0|0] \"\" %s\n".formatted(signal, signal % 8 * 8, receivers));
            texts.append(text.isEmpty() ? "" : "CM_ SG_ %d S%d \"%s\";\n".formatted(signal / 8, signal, text));
        }
        return layout.append(texts).toString();
    }
}
