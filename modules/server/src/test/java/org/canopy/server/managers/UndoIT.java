package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.history.UndoReport;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class UndoIT extends HistoryTest {

    @Test
    void aDeletedMessageComesBackWithItsSignalsTextsAndLinks() {
        update(valve, Values.of("readSignalIds", List.of()));
        String before = exportsNow();
        MessageDto message = named(MessageDto.class, "Diagnosis");
        delete(message);

        undo(new Undo.Restore("messages", message.id(), null));

        assertThat(exportsNow()).isEqualTo(before);
        assertThat(reread(message).version()).isGreaterThan(message.version());
    }

    @Test
    void aDeletedSiteComesBackWithItsBusesAndReleasesButWithoutGrants() {
        ReleaseDto release = release("1.0");
        String before = exportsNow();
        WorkContext engineer = scene.newUser(Role.ENGINEER, bus.place());
        delete(scene.the(SiteDto.class));

        assertThat(undo(new Undo.Restore("sites", bus.siteId(), null)).warnings())
                .hasSize(1);

        assertThat(exportsNow()).isEqualTo(before);
        assertThat(reread(release).hash()).isEqualTo(release.hash());
        assertThat(managers.of(GrantDto.class)
                        .count(admin, Filter.equal("userId", engineer.actor().userId())))
                .isZero();
    }

    @Test
    void restoringARecordLetsWhatFollowsFromItFollow() {
        String before = exportsNow();
        long then = lastRevision().id();
        NodeDto cab = update(named(NodeDto.class, "Cab"), Values.of("name", "Panel"));
        SignalDto page = update(signal("Page"), Values.of("name", "Sheet"));
        ConnectorDto connector = update(scene.the(ConnectorDto.class), Values.of("code", scene.name(77)));

        for (Dto record : List.of(cab, page, connector)) {
            undo(new Undo.Restore(RecordType.of(record.getClass()).name(), record.id(), then));
        }

        assertThat(exportsNow()).isEqualTo(before);
    }

    @Test
    void anEngineerRevertsAWrongImportAndLaterWorkOnOtherFieldsStays() {
        update(signal("Level"), Values.of("description", Texts.of("en", "In the tank")));
        String before = export();
        importFile(PUMP.replace("VERSION \"1\"", "VERSION \"2\"")
                .replace("Level", "Fill")
                .replace("(0.1,0)", "(0.2,0)")
                .replace("At the outlet", "Wrong"));
        long wrong = lastRevision().id();
        update(
                signal("Pressure"),
                Values.of("unit", "kPa")
                        .with("description", signal("Pressure").description().with("de", "Am Abgang")));

        undos.commit(scene.newUser(Role.ENGINEER, bus.place()), new Undo.Revert(wrong), null);

        assertThat(export()).isEqualTo(before.replace("\"bar\"", "\"kPa\""));
        assertThat(signal("Pressure").description())
                .isEqualTo(Texts.of("en", "At the outlet").with("de", "Am Abgang"));
    }

    @Test
    void laterWorkThatIsInTheWayIsNamedAndNothingChanges() {
        update(signal("Level"), Values.of("startBit", 32));
        long moved = lastRevision().id();
        update(signal("Level"), Values.of("unit", "l"));
        long unit = lastRevision().id();
        NodeDto node = scene.add(NodeDto.class, Values.of("name", "Valve").with("number", null));
        long added = lastRevision().id();
        SignalDto flow = scene.add(
                SignalDto.class,
                Values.of("messageId", signal("Level").messageId())
                        .with("name", "Flow")
                        .with("startBit", 40));
        delete(flow);
        scene.add(
                SignalDto.class,
                Values.of("messageId", flow.messageId())
                        .with("name", "Flow")
                        .with("startBit", 16)
                        .with("receiverIds", List.of(node.id())));
        update(signal("Level"), Values.of("unit", "m³"));
        String last = "changed it last, in revision " + lastRevision().id();

        assertObstructed(
                new Undo.Revert(unit),
                "Level has another value for unit",
                admin.actor().login(),
                last);
        assertObstructed(new Undo.Revert(moved), "Level and Flow overlap");
        assertObstructed(new Undo.Revert(added), "Signal Flow needs node Valve");
        assertObstructed(new Undo.Restore("signals", flow.id(), null), "Signal Flow has the same name");
        assertObstructed(
                new Undo.Revert(historyOf(bus).get(historyOf(bus).size() - 1).revision()), "has been changed since");
    }

    @Test
    void aPartDoesNotComeBackWithoutItsOwner() {
        SignalDto service = signal("Service");
        delete(reread(module));
        delete(valve);
        delete(named(MessageDto.class, "Diagnosis"));

        assertObstructed(new Undo.Restore("signals", service.id(), null), "needs message Diagnosis, which is deleted");
    }

    @Test
    void recordsThatHaveSwappedTheirKeysSwapBack() {
        String before = exportsNow();
        long then = lastRevision().id();
        update(named(MessageDto.class, "Status"), Values.of("canId", 1));
        update(named(MessageDto.class, "Diagnosis"), Values.of("canId", 256));
        update(named(MessageDto.class, "Status"), Values.of("canId", 512));

        undo(new Undo.Restore("buses", bus.id(), then));

        assertThat(exportsNow()).isEqualTo(before);
        assertThat(historyOf(named(MessageDto.class, "Status")).get(0).changes())
                .containsExactly(new Change("canId", 512, 256));
    }

    @Test
    void aPreviewChangesNothingAndIsRefusedOnceItIsStale() {
        Undo back = new Undo.Restore("buses", bus.id(), lastRevision().id());
        update(signal("Level"), Values.of("unit", "l"));
        long revisions = database.revisions();

        UndoReport preview = undos.preview(admin, back);
        assertThat(preview.changes())
                .extracting(RecordChange::name, RecordChange::changes)
                .containsExactly(tuple("Status › Level", List.of(new Change("unit", "l", "%"))));
        assertThat(database.revisions()).isEqualTo(revisions);

        update(signal("Hours"), Values.of("unit", "s"));
        assertThatThrownBy(() -> undos.commit(admin, back, preview.plan())).isInstanceOf(StaleException.class);
    }

    @Test
    void rightsAreNeverUndone() {
        GrantDto grant = scene.add(GrantDto.class, Values.NONE);
        delete(grant);

        assertObstructed(new Undo.Revert(historyOf(grant).get(0).revision()), "never undone");
        assertThatThrownBy(() -> undo(new Undo.Restore("grants", grant.id(), null)))
                .hasMessageContaining("never undone");
    }

    @Test
    void whatHasSinceFollowedATypeOrANumberIsInTheWay() {
        SignalTypeDto type = update(scene.add(SignalTypeDto.class, Values.of("length", 4)), Values.of("length", 8));
        long lengthened = lastRevision().id();
        managers.of(SignalDto.class)
                .create(
                        admin,
                        Values.of("messageId", signal("Level").messageId())
                                .with("name", "Typed")
                                .with("signalTypeId", type.id()));
        update(update(named(NodeDto.class, "Cab"), Values.of("number", 1)), Values.of("number", 2));
        long renumbered = lastRevision().id();
        scene.add(IdentifierSlotDto.class, Values.of("name", "Late").with("base", 0x280));

        assertObstructed(new Undo.Revert(lengthened), "Signal Typed would differ from its type");
        assertObstructed(new Undo.Revert(renumbered), "Cab_Late");
    }

    private void assertObstructed(Undo undo, String... said) {
        long revisions = database.revisions();
        assertThatThrownBy(() -> undo(undo)).isInstanceOf(InUseException.class).hasMessageContainingAll(said);
        assertThat(database.revisions()).isEqualTo(revisions);
    }
}
