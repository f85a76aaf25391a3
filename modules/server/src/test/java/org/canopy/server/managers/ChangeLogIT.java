package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.List;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.junit.jupiter.api.Test;

class ChangeLogIT extends HistoryTest {

    private static final Query ALL = Query.of(Filter.everything());

    @Test
    void anImportReadsAsOneActionAndOpensIntoItsFields() {
        importFile(PUMP.replace("Level", "Fill").replace("(0.1,0)", "(0.2,0)").replace("Status: 8", "Status: 7"));

        assertThat(lastRevision().summary())
                .hasToString("Imported pump.dbc into " + bus.name()
                        + ": deleted 1 signal; added or changed 1 message, 2 signals");
        assertThat(log.changesOf(admin, lastRevision().id()))
                .extracting(ChangedRecord::name, ChangedRecord::action)
                .containsExactly(
                        tuple("Status", Action.UPDATED),
                        tuple("Status › Pressure", Action.UPDATED),
                        tuple("Status › Level", Action.DELETED),
                        tuple("Status › Fill", Action.CREATED));
        assertThat(log.changesOf(admin, lastRevision().id()).get(1).changes())
                .containsExactly(new Change("factor", new BigDecimal("0.1"), new BigDecimal("0.2")));
    }

    @Test
    void anImportThatOnlyDeletesSaysSo() {
        List.of(module, sensor, valve).forEach(this::delete);

        importFile("VERSION \"1\"\nBU_:\n");

        assertThat(lastRevision().summary().toString()).endsWith(": deleted 2 nodes, 2 messages, 5 signals");
    }

    @Test
    void theSearchFindsTheNamesThatRowsShowAlsoOfDeletedRecords() {
        delete(signal("Level"));
        long deletion = lastRevision().id();
        undo(new Undo.ToRelease(bus.id(), release("Autumn").id()));
        update(reread(bus), Values.of("name", "Zugfahrzeug"));

        assertThat(found(Filter.search("leVEL"))).containsExactly(deletion);
        assertThat(found(Filter.search("autumn"))).hasSize(1);
        assertThat(found(Filter.search("zugfahr"))).isEqualTo(found(Filter.everything()));
        assertThat(found(Filter.search("%"))).isEmpty();
    }

    @Test
    void theFilterByTableFindsWhatCameInAFileOrOnlyFollowed() {
        List<Long> imported = found(Filter.equal("kind", Deed.IMPORTED));
        update(named(NodeDto.class, "Cab"), Values.of("name", "Panel"));

        assertThat(found(Filter.equal(RevisionDto.CHANGED, "messages"))).isEqualTo(imported);
        assertThat(found(Filter.equal(RevisionDto.CHANGED, "signals")))
                .containsExactly(lastRevision().id(), imported.get(0));
    }

    @Test
    void aGrantIsNamedByItsUserAndSiteAlsoWhenItIsDeleted() {
        WorkContext engineer = scene.newUser(Role.ENGINEER, bus.place());
        GrantDto grant = managers.of(GrantDto.class)
                .get(admin, engineer.actor().grantAt(bus.place()).orElseThrow().id());
        managers.of(GrantDto.class).delete(admin, grant.id(), grant.version());

        assertThat(log.page(admin, Query.of(Filter.equal("user", admin.actor().login())))
                        .items()
                        .get(0)
                        .summary())
                .hasToString("Deleted grant " + engineer.actor().login() + " › "
                        + managers.of(SiteDto.class).get(admin, bus.siteId()).name());
    }

    @Test
    void itIsFilteredByPlacePersonKindAndTime() {
        WorkContext engineer = scene.newUser(Role.ENGINEER, bus.place());
        BusDto other = otherBus();
        managers.of(NodeDto.class)
                .create(engineer, Values.of("busId", other.id()).with("name", "Winch"));
        RevisionDto latest = log.page(admin.at(scene.site()), ALL).items().get(0);

        assertThat(latest.summary()).hasToString("Created node Winch");
        assertThat(log.page(admin.at(bus.place()), ALL).items())
                .extracting(RevisionDto::id)
                .doesNotContain(latest.id());
        assertThat(log.page(
                                admin,
                                Query.of(Filter.equal("user", engineer.actor().login())))
                        .items())
                .containsExactly(latest);
        assertThat(log.page(admin.at(scene.site()), Query.of(Filter.equal("kind", Deed.IMPORTED)))
                        .total())
                .isOne();
        assertThat(log.page(
                                admin.at(scene.site()),
                                Query.of(new Filter.Between("at", latest.at().plusSeconds(1), null)))
                        .total())
                .isZero();
    }

    @Test
    void aHistoryIncludesPartsWithTheirTextsAndLinks() {
        update(
                signal("Level"),
                Values.of("description", Texts.of("de", "Füllstand")).with("receiverIds", List.of()));
        delete(pin("OUT1"));

        HistoryEntry ofMessage = historyOf(named(MessageDto.class, "Status")).get(0);
        assertThat(ofMessage.changes()).isEmpty();
        assertThat(ofMessage.parts())
                .singleElement()
                .satisfies(part -> assertThat(part.changes())
                        .extracting(Change::field)
                        .containsExactly("receiverIds", "description"));
        assertThat(historyOf(module).get(0).parts())
                .extracting(ChangedRecord::name, ChangedRecord::action)
                .containsExactly(tuple("OUT1", Action.DELETED));
    }

    @Test
    void aBusCanRequireAReasonForEveryChange() {
        update(reread(bus), Values.of("reasonRequired", true));
        long then = lastRevision().id();
        SignalDto level = managers.of(SignalDto.class)
                .update(
                        admin.because("New sensor"),
                        signalId("Level"),
                        signal("Level").version(),
                        Values.of("unit", "l"));

        for (Runnable change : List.<Runnable>of(
                () -> update(level, Values.of("unit", "m")),
                () -> delete(level),
                () -> scene.add(NodeDto.class, Values.NONE),
                () -> importFile(PUMP),
                () -> undo(new Undo.Restore("buses", bus.id(), then)),
                () -> update(reread(bus), Values.of("reasonRequired", false)))) {
            assertThatThrownBy(change::run).hasMessageContaining("reason: This bus requires a reason");
        }
        assertThat(undos.preview(admin, new Undo.Restore("buses", bus.id(), then))
                        .changes())
                .hasSize(1);
    }

    private List<Long> found(Filter filter) {
        return log.page(admin.at(bus.place()), Query.of(filter)).items().stream()
                .map(RevisionDto::id)
                .toList();
    }
}
