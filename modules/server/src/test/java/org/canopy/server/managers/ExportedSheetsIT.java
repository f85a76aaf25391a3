package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetOptions.OnConflict;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.network.CycleDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A sheet comes back after colleagues have worked on the bus. */
class ExportedSheetsIT extends HistoryTest {

    @Inject
    SheetImportManager sheets;

    @Inject
    SheetExportManager files;

    private String exported;

    @BeforeEach
    void exportSignals() {
        exported = new String(
                Uploads.of(files.ofTable(
                                admin.at(bus.place()),
                                RecordType.of(SignalDto.class),
                                Query.of(Filter.everything()),
                                FileFormat.CSV))
                        .content(),
                UTF_8);
    }

    @Test
    void onlyTheCellsThatTheUserChangedAreApplied() {
        SignalDto pressure = update(
                signal("Pressure"),
                Values.of("factor", new BigDecimal("0.5"))
                        .with("description", signal("Pressure").description().with("de", "Am Abgang")));
        SignalDto level = update(signal("Level"), Values.of("name", "Fill"));
        update(named(NodeDto.class, "Cab"), Values.of("name", "Panel"));
        update(named(MessageDto.class, "Status"), Values.of("name", "State").with("canId", 257));

        SheetReport report = commit(
                exported.replace(",bar,", ",kPa,")
                        .replace("At the outlet", "Outlet")
                        .replace(",%,", ",l,"),
                OnConflict.REFUSE);

        assertThat(reread(pressure))
                .extracting(SignalDto::unit, SignalDto::factor, SignalDto::description)
                .containsExactly(
                        "kPa", new BigDecimal("0.5"), Texts.of("en", "Outlet").with("de", "Am Abgang"));
        assertThat(reread(level)).extracting(SignalDto::name, SignalDto::unit).containsExactly("Fill", "l");
        assertThat(report.created()).isZero();
        assertThat(report.problems(Weight.WARNING))
                .hasSize(2)
                .first()
                .asString()
                .contains("State › Pressure has been changed", "Factor \"0.5\"");
    }

    @Test
    void aCellThatBothChangedIsAConflictUntilOneSideIsChosen() {
        update(signal("Pressure"), Values.of("unit", "psi"));
        String edited = exported.replace(",bar,", ",kPa,").replace(",%,", ",l,");

        assertThatThrownBy(() -> commit(edited, OnConflict.REFUSE))
                .isInstanceOf(StaleException.class)
                .hasMessageContainingAll("Status › Pressure", "\"bar\"", "\"kPa\"", "\"psi\"");
        assertThat(signal("Level").unit()).isEqualTo("%");

        commit(edited, OnConflict.KEEP);
        assertThat(List.of(signal("Pressure").unit(), signal("Level").unit())).containsExactly("psi", "l");

        commit(edited, OnConflict.TAKE);
        assertThat(signal("Pressure").unit()).isEqualTo("kPa");
    }

    @Test
    void aDeletedRecordStaysDeletedUnlessItsRowIsChangedAndTaken() {
        delete(signal("Level"));

        assertThat(commit(exported, OnConflict.REFUSE).problems(Weight.WARNING))
                .singleElement()
                .asString()
                .contains("Signal Level was deleted since");
        assertThatThrownBy(() -> commit(exported.replace(",%,", ",l,"), OnConflict.REFUSE))
                .isInstanceOf(StaleException.class);
        assertThat(commit(exported.replace(",%,", ",l,"), OnConflict.TAKE).created())
                .isOne();
    }

    @Test
    void aRowThatWasCopiedAndGivenAnotherNameIsANewRecord() {
        String copied = exported.lines()
                .filter(line -> line.contains(",Level,"))
                .findFirst()
                .orElseThrow()
                .replace(",Level,", ",Flow,")
                .replace(",16,8,", ",32,8,");

        SheetReport report = commit(exported + copied, OnConflict.REFUSE);

        assertThat(report)
                .extracting(SheetReport::created, SheetReport::updated)
                .containsExactly(1, 0);
        assertThat(report.problems(Weight.WARNING)).singleElement().asString().contains("exported as signal Level");
    }

    @Test
    void aRowStaysWithACatalogEntryWhoseNameHasGoneToAnother() {
        CycleDto fast = scene.add(CycleDto.class, Values.NONE);
        IdentifierSlotDto slot = scene.add(IdentifierSlotDto.class, Values.of("cycleId", fast.id()));
        Upload slots = Uploads.of(files.ofTable(
                admin.at(bus.place()),
                RecordType.of(IdentifierSlotDto.class),
                Query.of(Filter.everything()),
                FileFormat.CSV));
        String label = RecordType.of(CycleDto.class).labelField().name();
        update(fast, Values.of(label, scene.name(70)));
        scene.add(CycleDto.class, Values.of(label, RecordType.of(CycleDto.class).labelOf(fast)));

        sheets.commit(admin.at(bus.place()), slots, SheetOptions.of("identifier-slots"), null, percent -> {});

        assertThat(reread(slot)).isEqualTo(slot);
    }

    @Test
    void aSheetThatDoesNotSayItsStateTakesAllItsCells() {
        update(signal("Pressure"), Values.of("unit", "psi"));

        SheetReport report = commit(exported.replaceAll("r\\d+\\.\\d+\\.\\d+", "57.3"), OnConflict.REFUSE);

        assertThat(signal("Pressure").unit()).isEqualTo("bar");
        assertThat(report.problems(Weight.WARNING)).singleElement().asString().contains("is not as Canopy wrote it");
    }

    private SheetReport commit(String text, OnConflict onConflict) {
        return sheets.commit(
                admin.at(bus.place()),
                new Upload("rows.csv", text.getBytes(UTF_8)),
                new SheetOptions("signals", null, List.of(), onConflict),
                null,
                percent -> {});
    }
}
