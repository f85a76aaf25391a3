package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.SheetMapping;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Values;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.junit.jupiter.api.Test;

/** What every table promises of its lists, on a page and in a spreadsheet. */
abstract class ListContract<D extends Dto> extends DeclarationContract<D> {

    @Inject
    private SheetExportManager sheetExports;

    @Inject
    private SheetImportManager sheetImports;

    ListContract(Class<D> table) {
        super(table);
    }

    @Test
    void everyWayOfReadingFindsTheRecordAsItWasCreated() {
        D record = scene.addFull(table);
        Filter itself = among(List.of(record));

        assertThat(manager.get(admin, record.id())).isEqualTo(record);
        assertThat(manager.page(admin, Query.of(itself))).isEqualTo(new Page<>(1, List.of(record)));
        assertThat(manager.count(admin, itself)).isOne();
        assertThat(manager.choices(admin, itself, 5)).isEqualTo(Map.of(record.id(), choiceFor(record)));
    }

    String choiceFor(D record) {
        return type.captionOf(record, admin.languages());
    }

    @Test
    void pagesNeitherRepeatNorSkipRecordsWithEqualValues() {
        List<D> records = Stream.generate(() -> scene.addFull(table)).limit(7).toList();

        for (boolean descending : List.of(false, true)) {
            Query byEqualValues = Query.of(among(records), new Sort("version", descending));
            List<Page<D>> pages = Stream.of(0, 3, 6, 9)
                    .map(offset -> manager.page(admin, byEqualValues.page(offset, 3)))
                    .toList();

            assertThat(pages).extracting(Page::total).containsOnly(7L);
            assertThat(pages.stream().flatMap(page -> page.items().stream())).containsExactlyElementsOf(records);
        }
    }

    @Test
    void everySortOrdersTheRecordsAndKeepsThoseWithEmptyReferences() {
        List<D> records = List.of(
                scene.addFull(table),
                scene.add(table, Values.NONE),
                update(scene.addFull(table), change(scene)),
                scene.addFull(table));
        ExpectedOrder expected = new ExpectedOrder(managers, admin);

        for (String path : ExpectedOrder.pathsOf(type)) {
            for (Sort sort : List.of(new Sort(path, false), new Sort(path, true))) {
                assertThat(manager.page(admin, Query.of(among(records), sort)).map(Dto::id))
                        .as("%s", sort)
                        .isEqualTo(new Page<>(records.size(), expected.idsOf(type, records, sort)));
            }
        }
    }

    @Test
    void aPageTakesAFixedNumberOfStatements() {
        Query query = Query.of(
                among(Stream.generate(() -> scene.addFull(table)).limit(20).toList()));

        for (int rows : List.of(2, 20)) {
            assertThat(database.statementsOf(() -> assertThat(
                                    manager.page(admin, query.page(0, rows)).items())
                            .hasSize(rows)))
                    .as("for %d rows: the count, the rows, and one for each text and list", rows)
                    .isEqualTo(2 + collections().size());
        }
    }

    @Test
    void anExportImportsAgainAndChangesNothing() {
        Filter records = among(List.of(scene.addFull(table), scene.add(table, Values.NONE)));
        long revisions = database.revisions();

        everyExportOf(records)
                .forEach(file -> assertThat(importRows(file))
                        .as(file.name())
                        .extracting(SheetReport::unchanged, SheetReport::remarks)
                        .containsExactly(2, List.of()));
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void anExportWithoutItsStateBringsBackWhatWasChangedOrDeleted() {
        assumeFalse(
                type.fields().stream().anyMatch(Field::isSecret), "No export has the secret that a new record needs");
        assumeTrue(type.isCreatedByForm() && type.isDeletable(), "The table's records do not come and go by file");
        D record = scene.addFull(table);
        Filter byKey =
                Filter.like(type.valuesOf(record).only(name -> type.naturalKey().contains(type.field(name))));
        Values change = change(scene).only(name -> !type.naturalKey().contains(type.field(name)));

        for (Upload file : everyExportOf(byKey)) {
            for (Consumer<D> damage : List.<Consumer<D>>of(stored -> update(stored, change), this::delete)) {
                damage.accept(manager.page(admin, Query.of(byKey)).items().get(0));
                importWithoutState(file);

                assertThat(type.changes(
                                record,
                                manager.page(admin, Query.of(byKey)).items().get(0)))
                        .as(file.name())
                        .allMatch(left -> type.field(left.field()).isBookkeeping());
            }
        }
    }

    @Test
    void anExportLeavesAloneWhatWasChangedOrDeletedSince() {
        assumeTrue(type.isCreatedByForm() && type.isDeletable(), "The table's records do not come and go by file");
        D record = scene.addFull(table);
        List<Upload> files = everyExportOf(among(List.of(record)));
        Values change = change(scene);

        for (Consumer<D> later : List.<Consumer<D>>of(stored -> update(stored, change), this::delete)) {
            later.accept(reread(record));
            long revisions = database.revisions();
            files.forEach(this::importRows);

            assertThat(database.revisions()).isEqualTo(revisions);
        }
    }

    private List<Upload> everyExportOf(Filter records) {
        return Stream.of(FileFormat.CSV, FileFormat.XLSX)
                .flatMap(format -> Stream.of("en", "de")
                        .map(language ->
                                Uploads.of(sheetExports.ofTable(admin.in(language), type, Query.of(records), format))))
                .toList();
    }

    private SheetReport importRows(Upload file) {
        return sheetImports.commit(admin, file, SheetOptions.of(type.name()), null, percent -> {});
    }

    private void importWithoutState(Upload file) {
        List<SheetMapping> mappings = sheetImports.suggest(admin, file, SheetOptions.of(type.name())).stream()
                .map(sheet -> sheet.with(
                        sheet.table(),
                        sheet.columns().stream()
                                .map(column -> column.equals("exportedState") ? "" : column)
                                .toList()))
                .toList();
        sheetImports.commit(admin, file, new SheetOptions(type.name(), null, mappings), null, percent -> {});
    }
}
