package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.canopy.can.diff.Side;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.MergeOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.history.CompareManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MergeIT extends HistoryTest {

    @Inject
    ExportManager exports;

    @Inject
    CompareManager comparisons;

    private ReleaseDto base;
    private String sent;

    @BeforeEach
    void sendToSupplier() {
        base = release("1.0");
        sent = export();
    }

    @Test
    void whatTheSupplierRenamesKeepsItsTranslationsLinksAndOurChanges() {
        SignalDto pressure = update(
                signal("Pressure"),
                Values.of("unit", "kPa")
                        .with("description", signal("Pressure").description().with("de", "Am Abgang")));

        ImportReport report = merge(
                sent.replace("Pressure", "Outlet")
                        .replace("(0.1,0)", "(0.2,0)")
                        .replaceAll("\\bPump\\b", "Motor")
                        .replaceAll("\\b256\\b", "257"),
                Map.of(),
                null);

        assertThat(reread(pressure))
                .extracting(SignalDto::name, SignalDto::unit, SignalDto::factor, SignalDto::description)
                .containsExactly("Outlet", "kPa", new BigDecimal("0.2"), pressure.description());
        assertThat(reread(module).nodeId())
                .isEqualTo(named(NodeDto.class, "Motor").id());
        assertThat(named(MessageDto.class, "Status").canId()).isEqualTo(257);
        assertThat(report.changes())
                .extracting(RecordChange::action)
                .containsOnly(Action.UPDATED)
                .hasSize(3);
        assertThat(lastRevision().summary().toString())
                .startsWith("Merged back.dbc into " + bus.name() + ", against release 1.0");
    }

    @Test
    void theUnchangedFileLeavesOurWorkAlone() {
        update(named(MessageDto.class, "Status"), Values.of("cycleTimeMs", BigDecimal.TEN));
        delete(signal("Level"));
        long revisions = database.revisions();

        assertThat(merge(sent, Map.of(), null).changes()).isEmpty();
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void aConflictChangesNothingUntilItIsDecidedAndAStalePreviewIsRefused() {
        update(signal("Level"), Values.of("length", 16));
        String ours = export();
        String theirs = sent.replace(" SG_ Level", " SG_ Flow : 24|8@1+ (1,0) [0|0] \"\" Cab\n SG_ Level");

        ImportReport preview = imports.preview(admin, bus.id(), file(theirs), options(Map.of()), stage -> {});
        Map<String, Side> choice = Map.of(preview.openConflicts().get(0).id(), Side.THEIRS);
        assertThatThrownBy(() -> merge(theirs, Map.of(), null))
                .isInstanceOf(MergeConflictException.class)
                .hasMessageContaining("overlap");
        assertThat(export()).isEqualTo(ours);

        update(signal("Hours"), Values.of("unit", "s"));
        assertThatThrownBy(() -> merge(theirs, choice, preview.baseRevision())).isInstanceOf(StaleException.class);

        merge(theirs, choice, lastRevision().id());
        assertThat(export()).contains("Flow : 24|8", "Level : 16|8", "\"s\"");
    }

    @Test
    void messagesThatTradeTheirIdsKeepTheirRows() {
        MessageDto status =
                update(named(MessageDto.class, "Status"), Values.of("description", Texts.of("de", "Zustand")));
        SignalDto pressure = signal("Pressure");

        merge(sent.replaceAll("\\b256\\b", "#").replaceAll("\\b512\\b", "256").replace("#", "512"), Map.of(), null);

        assertThat(reread(status))
                .extracting(MessageDto::name, MessageDto::canId, MessageDto::description)
                .containsExactly("Status", 512, status.description());
        assertThat(reread(pressure)).isEqualTo(pressure);
    }

    @Test
    void aMessageCanTakeTheIdOfOneThatGoes() {
        MessageDto spare =
                scene.add(MessageDto.class, Values.of("name", "Spare").with("canId", 300));
        MessageDto status = named(MessageDto.class, "Status");
        base = release("1.1");

        merge(sent.replaceAll("\\b256\\b", "300"), Map.of(), null);

        assertThat(reread(status).canId()).isEqualTo(300);
        assertThat(historyOf(spare).get(0).changes()).contains(new Change("canId", 300, null));
    }

    @Test
    void aFileThatWasExportedForOneNodeMergesOnlyThatPart() {
        NodeDto winch = scene.add(NodeDto.class, Values.of("name", "Winch").with("number", null));
        scene.add(
                MessageDto.class, Values.of("name", "Rope").with("canId", 300).with("senderIds", List.of(winch.id())));
        base = release("1.1");
        String part = exported(named(NodeDto.class, "Pump").id(), null).replace("(0.1,0)", "(0.2,0)");

        ImportReport report = merge(part, Map.of(), null);

        assertThat(report.part()).isEqualTo("Pump");
        assertThat(report.changes()).extracting(RecordChange::name).containsExactly("Status › Pressure");
        assertThat(imports.preview(
                                admin,
                                bus.id(),
                                file(part),
                                new ImportOptions(
                                        FileFormat.DBC,
                                        null,
                                        false,
                                        null,
                                        null,
                                        new MergeOptions(base.id(), Map.of(), true)),
                                stage -> {})
                        .changes())
                .extracting(RecordChange::action, RecordChange::name)
                .contains(tuple(Action.DELETED, "Rope"));
    }

    @Test
    void aSupplierDoesNotDeleteForEveryoneWhatTheyOnlyReceive() {
        NodeDto winch = scene.add(NodeDto.class, Values.of("name", "Winch").with("number", null));
        update(signal("Level"), Values.of("receiverIds", List.of(winch.id())));
        base = release("1.1");

        assertThatThrownBy(() -> merge(exported(winch.id(), null).replaceAll(" SG_ Level .*\\R", ""), Map.of(), null))
                .isInstanceOf(MergeConflictException.class)
                .hasMessageContaining("not sent by Winch");
    }

    @Test
    void aNewSignalOnTheBitsOfADeletedOneIsNotTakenForIt() {
        SignalDto level = signal("Level");
        delete(level);
        scene.add(
                SignalDto.class,
                Values.of("messageId", level.messageId())
                        .with("name", "Flow")
                        .with("startBit", 16)
                        .with("length", 8)
                        .with("unit", "%"));

        assertThatThrownBy(() -> merge(sent + "VAL_ 256 Level 0 \"Empty\" ;\n", Map.of(), null))
                .isInstanceOf(MergeConflictException.class)
                .hasMessageContaining("Level");
        assertThat(differences()).contains("removed Status.Level", "added Status.Flow");
    }

    @Test
    void aSignalWithAnotherNameAndUnitIsStillTheSame() {
        SignalDto level = update(signal("Level"), Values.of("name", "Fill").with("unit", "l"));

        merge(sent + "VAL_ 256 Level 0 \"Empty\" ;\n", Map.of(), null);

        assertThat(reread(level).valueLabels()).hasSize(1);
        assertThat(differences()).contains("renamed").doesNotContain("removed");
    }

    @Test
    void anEditedCommentOfAGermanExportIsGerman() {
        update(
                signal("Pressure"),
                Values.of("description", signal("Pressure").description().with("de", "Am Abgang")));
        base = release("1.1");

        merge(exported(null, "de").replace("Am Abgang", "Am Auslass"), Map.of(), null);

        assertThat(signal("Pressure").description())
                .isEqualTo(Texts.of("en", "At the outlet").with("de", "Am Auslass"));
    }

    @Test
    void deletingWhatWasTranslatedSinceIsAConflict() {
        update(signal("Level"), Values.of("description", Texts.of("de", "Füllstand")));

        assertThatThrownBy(() -> merge(sent.replaceAll(" SG_ Level .*\\R", ""), Map.of(), null))
                .isInstanceOf(MergeConflictException.class);
    }

    @Test
    void aMessageThatIsTakenBackFromTheFileIsItsOldRecord() {
        MessageDto diagnosis = named(MessageDto.class, "Diagnosis");
        SignalDto hours = signal("Hours");
        update(valve, Values.of("readSignalIds", List.of()));
        delete(diagnosis);

        merge(sent.replace("\"h\"", "\"min\""), Map.of("message/0x200", Side.THEIRS), null);

        assertThat(reread(hours).unit()).isEqualTo("min");
        assertThat(historyOf(diagnosis))
                .extracting(HistoryEntry::action)
                .containsExactly(Action.CREATED, Action.DELETED, Action.CREATED);
    }

    @Test
    void anUntouchedExportChangesNothingInWhateverLanguageItWasMade() {
        update(
                signal("Pressure"),
                Values.of("description", signal("Pressure").description().with("de", "Am Abgang")));
        update(named(MessageDto.class, "Status"), Values.of("cycleTimeMs", BigDecimal.TEN));
        base = release("1.1");

        assertThat(merge(export().replace("At the outlet", "Am Abgang"), Map.of(), null)
                        .changes())
                .isEmpty();
    }

    private ImportReport merge(String text, Map<String, Side> choices, Long baseRevision) {
        return imports.commit(
                admin, bus.id(), file(text), options(choices), new PreviewToken(null, baseRevision), stage -> {});
    }

    private ImportOptions options(Map<String, Side> choices) {
        return new ImportOptions(FileFormat.DBC, null, false, null, null, new MergeOptions(base.id(), choices));
    }

    private static Upload file(String text) {
        return new Upload("back.dbc", text.getBytes(UTF_8));
    }

    private String exported(Long nodeId, String language) {
        return new String(
                exports.export(
                                admin,
                                bus.id(),
                                new ExportOptions(
                                        FileFormat.DBC, nodeId, false, "UTF-8", language, Moment.ofRelease(base.id())))
                        .content()
                        .bytes(),
                UTF_8);
    }

    private String differences() {
        return comparisons
                .compare(
                        admin,
                        new Comparand.Bus(bus.id(), Moment.ofRelease(base.id())),
                        new Comparand.Bus(bus.id(), Moment.NOW),
                        null)
                .differences()
                .stream()
                .map(line -> Notation.code(line.change()) + " " + line.name())
                .toList()
                .toString();
    }
}
