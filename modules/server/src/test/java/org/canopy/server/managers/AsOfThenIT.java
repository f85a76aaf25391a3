package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class AsOfThenIT extends HistoryTest {

    private static final int EDITS = 60;
    private static final List<String> NAMES = List.of("Pump", "Cab", "Level", "Flow", "Status", "Page", "Größe 1");

    private Random random;

    @Test
    void afterRandomEditsEveryRevisionExportsWhatItExportedThenAndCanBeReturnedTo() {
        for (long seed : List.of(1L, 2L)) {
            random = new Random(seed);
            Map<Long, String> exported = new TreeMap<>();
            for (int count = 0; count < EDITS; count++) {
                try {
                    edit(List.copyOf(exported.keySet()));
                } catch (RefusalException refused) {
                    // Then the bus has to be as it was, which the next line checks too.
                }
                String now = exportsNow();
                assertThat(exported.computeIfAbsent(lastRevision().id(), first -> now))
                        .as("seed %d, edit %d", seed, count)
                        .isEqualTo(now);
            }

            assertThat(Set.copyOf(exported.values())).hasSizeGreaterThan(EDITS / 4);
            exported.forEach((revision, then) -> assertThat(exportsAt(Moment.after(revision)))
                    .as("seed %d, revision %d", seed, revision)
                    .isEqualTo(then));
            for (int count = 0; count < 10; count++) {
                long revision = pick(List.copyOf(exported.keySet()));
                undo(new Undo.Restore("buses", bus.id(), revision));
                assertThat(exportsNow())
                        .as("seed %d, back to %d", seed, revision)
                        .isEqualTo(exported.get(revision));
                assertThat(exportsAt(Moment.after(lastRevision().id()))).isEqualTo(exported.get(revision));
            }
        }
    }

    private void edit(List<Long> revisions) {
        String name = pick(NAMES);
        Texts texts =
                Texts.of(pick(List.of("en", "de")), "Text " + random.nextInt(9)).with("de", pick(List.of("", "Wort")));
        switch (random.nextInt(16)) {
            case 0 -> scene.add(NodeDto.class, Values.of("name", name).with("number", null));
            case 1 ->
                any(NodeDto.class, node -> update(node, Values.of("name", name).with("description", texts)));
            case 2 ->
                scene.add(
                        MessageDto.class,
                        Values.of("name", name)
                                .with("canId", random.nextInt(5))
                                .with("senderIds", someIds(NodeDto.class)));
            case 3 ->
                any(
                        MessageDto.class,
                        message -> update(
                                message,
                                Values.of("canId", random.nextInt(5)).with("senderIds", someIds(NodeDto.class))));
            case 4, 5 ->
                any(
                        MessageDto.class,
                        message -> scene.add(
                                SignalDto.class,
                                Values.of("messageId", message.id())
                                        .with("name", name)
                                        .with("startBit", 32 + random.nextInt(32))
                                        .with("length", 1)
                                        .with("description", texts)));
            case 6 -> any(SignalDto.class, signal -> update(signal, Values.of("receiverIds", someIds(NodeDto.class))));
            case 7 -> any(SignalDto.class, signal -> update(signal, Values.of("description", texts)));
            case 8 ->
                any(
                        SignalDto.class,
                        signal -> update(
                                signal,
                                Values.of("name", name).with("factor", BigDecimal.valueOf(1 + random.nextInt(99), 2))));
            case 9, 10 ->
                any(
                        pick(List.<Class<? extends Dto>>of(
                                NodeDto.class, MessageDto.class, SignalDto.class, ErrorCodeDto.class)),
                        this::delete);
            case 11 ->
                importFile(PUMP.replace("Level", pick(List.of("Level", "Fill")))
                        .replace("At the outlet", "Outlet " + random.nextInt(3)));
            case 12 ->
                any(
                        FunctionCodeDto.class,
                        code -> update(
                                code,
                                Values.of("parameterIds", someIds(ParameterDto.class))
                                        .with(
                                                "readSignalIds",
                                                someIds(SignalDto.class).stream()
                                                        .limit(1)
                                                        .toList())));
            case 13 ->
                scene.add(
                        ErrorCodeDto.class,
                        Values.of("softwareModuleId", module.id()).with("remedy", texts));
            case 14 -> update(reread(bus), Values.of("description", texts));
            default ->
                revisions.stream()
                        .skip(random.nextInt(Math.max(1, revisions.size())))
                        .skip(1)
                        .findFirst()
                        .ifPresent(revision -> undo(new Undo.Revert(revision)));
        }
    }

    private <D extends Dto> void any(Class<D> table, Consumer<D> edit) {
        List<D> records = all(table);
        if (!records.isEmpty()) {
            edit.accept(pick(records));
        }
    }

    private List<Long> someIds(Class<? extends Dto> table) {
        List<Long> ids = new ArrayList<>(all(table).stream().map(Dto::id).toList());
        Collections.shuffle(ids, random);
        return List.copyOf(ids.subList(0, random.nextInt(ids.size() + 1)));
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
