package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Values;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.managers.writing.Previews;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IdentifierSchemeIT extends NetworkTest {
    @Inject
    IdentifierSlotManager slots;

    @Inject
    Previews previews;

    @BeforeEach
    void addPreset() {
        slots.addCanOpenPreset(admin, bus.id());
    }

    @Test
    void aNumberedNodeGetsAMessageInEachSlotInItsOwnRevision() {
        update(
                named(IdentifierSlotDto.class, "TPDO2"),
                Values.of("length", 4)
                        .with(
                                "cycleId",
                                scene.add(CycleDto.class, Values.of("periodMs", new BigDecimal("2.5")))
                                        .id()));
        long revisions = database.revisions();

        NodeDto node = addNode(5);

        assertThat(canIds()).containsExactly(0x185, 0x285, 0x385, 0x485);
        assertThat(named(MessageDto.class, "N5_TPDO2"))
                .extracting(MessageDto::length, MessageDto::cycleTimeMs, MessageDto::senderIds)
                .containsExactly(4, new BigDecimal("2.5"), List.of(node.id()));
        assertThat(database.revisions()).isEqualTo(revisions + 1);
    }

    @Test
    void oneTakenIdLeavesNeitherNodeNorMessages() {
        scene.add(MessageDto.class, Values.of("name", "Horn").with("canId", 0x385));

        assertThatThrownBy(() -> addNode(5))
                .isInstanceOf(DuplicateException.class)
                .hasMessageContaining("number: Slot TPDO3 gives the id 0x385, which message Horn has already.");
        assertThat(all(NodeDto.class)).isEmpty();
        assertThat(canIds()).containsExactly(0x385);
    }

    @Test
    void oneIdThatIsTooLargeLeavesNeitherNodeNorMessages() {
        scene.add(IdentifierSlotDto.class, Values.of("name", "Last").with("base", 0x7F0));

        assertThatThrownBy(() -> addNode(16))
                .hasMessageContaining("number: Slot Last gives the id 0x800, and the largest is 0x7FF.");
        assertThat(all(NodeDto.class)).isEmpty();
        assertThat(canIds()).isEmpty();
    }

    @Test
    void twoSlotsThatGiveOneIdAreNamed() {
        scene.add(
                IdentifierSlotDto.class,
                Values.of("name", "Twice").with("base", 0x17E).with("step", 2));

        assertThatThrownBy(() -> addNode(2))
                .hasMessageContaining("Slot Twice gives the id 0x182, and so does slot TPDO1.");
    }

    @Test
    void aSlotNeedsRoomForNodeOne() {
        assertThatThrownBy(() -> scene.add(IdentifierSlotDto.class, Values.of("base", 0x7FF)))
                .hasMessageContaining("gives the id 0x800");
    }

    @Test
    void renumberingIsPreviewedAndThenMovesTheSameMessages() {
        NodeDto node = addNode(5);
        List<Long> ids = all(MessageDto.class).stream().map(MessageDto::id).toList();

        assertThat(previews.changesOf(() -> update(node, Values.of("number", 6))))
                .hasSize(5)
                .extracting(RecordChange::action, RecordChange::table, RecordChange::name, RecordChange::changes)
                .contains(tuple(
                        Action.UPDATED, MessageDto.class, "N5_TPDO4", List.of(new Change("canId", 0x485, 0x486))));
        assertThat(canIds()).contains(0x485);

        update(node, Values.of("number", 6));
        assertThat(canIds()).containsExactly(0x186, 0x286, 0x386, 0x486);
        assertThat(all(MessageDto.class)).extracting(MessageDto::id).isEqualTo(ids);
    }

    @Test
    void renumberingOntoATakenIdMovesNothing() {
        NodeDto node = addNode(5);
        scene.add(MessageDto.class, Values.of("name", "Horn").with("canId", 0x486));

        assertThatThrownBy(() -> update(node, Values.of("number", 6)))
                .hasMessageContaining("which message Horn has already");
        assertThat(canIds()).containsExactly(0x185, 0x285, 0x385, 0x485, 0x486);
    }

    @Test
    void aChangedBaseMovesMessagesOntoIdsThatOthersAreLeaving() {
        Stream.of(1, 2, 3).forEach(this::addNode);

        update(named(IdentifierSlotDto.class, "TPDO1"), Values.of("base", 0x181));

        assertThat(Stream.of("N1_TPDO1", "N2_TPDO1", "N3_TPDO1")
                        .map(name -> named(MessageDto.class, name).canId()))
                .containsExactly(0x182, 0x183, 0x184);
    }

    @Test
    void aFirstNumberKeepsWhatTheNodeSendsAlready() {
        importFile("BU_: Pump\nBO_ 385 State: 2 Pump\n");

        update(named(NodeDto.class, "Pump"), Values.of("number", 1));

        assertThat(all(MessageDto.class))
                .extracting(MessageDto::name)
                .containsExactly("State", "Pump_TPDO2", "Pump_TPDO3", "Pump_TPDO4");
    }

    @Test
    void aNumberThatWasTakenAwayAndGivenAnewMovesTheOldMessages() {
        update(update(addNode(1), Values.of("number", null)), Values.of("number", 2));

        assertThat(canIds()).containsExactly(0x182, 0x282, 0x382, 0x482);
    }

    @Test
    void aNewSlotGivesEachNumberedNodeItsMessage() {
        Stream.of(1, 2).forEach(this::addNode);

        scene.add(IdentifierSlotDto.class, Values.of("name", "Heartbeat").with("base", 0x700));

        assertThat(canIds()).hasSize(10).endsWith(0x701, 0x702);
    }

    @Test
    void aSlotNeedsIdsOfItsOwnAndALengthThatAFrameCanHave() {
        assertThatThrownBy(() -> scene.add(
                        IdentifierSlotDto.class, Values.of("name", "Again").with("base", 0x280)))
                .hasMessageContaining("Slot Again gives the id 0x281, and so does slot TPDO2.");
        assertThatThrownBy(() -> scene.add(IdentifierSlotDto.class, Values.of("length", 13)))
                .hasMessageContaining("length: Must be one of: 0-8, 12, 16");
        assertThatThrownBy(this::addPreset).hasMessageContaining("has a slot named TPDO1 already");
    }

    @Test
    void aNewSiteStartsWithABusNamedTemplate() {
        assertThat(managers.of(BusDto.class)
                        .choices(admin.at(newScene().site()), Filter.everything(), 5)
                        .values())
                .containsExactly("Template");
    }

    private NodeDto addNode(int number) {
        return scene.add(NodeDto.class, Values.of("name", "N" + number).with("number", number));
    }

    private List<Integer> canIds() {
        return all(MessageDto.class).stream().map(MessageDto::canId).toList();
    }
}
