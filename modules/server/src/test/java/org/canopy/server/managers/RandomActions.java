package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.diff.Side;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.MergeOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Undo;
import org.canopy.dto.history.UndoReport;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Edit;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.network.MessageManager;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.canopy.managers.transfer.CopyManager;
import org.canopy.managers.transfer.SettingsExportManager;
import org.canopy.managers.transfer.SettingsImportManager;
import org.canopy.managers.writing.Previews;

/** Makes actions of every way of writing, from a seed. Many are faulty, as those of users are. */
abstract class RandomActions extends HistoryTest {

    /** An action with its preview. That lists the changes, unless it is a copy's. */
    record Attempt(String way, Supplier<Preview> preview) {}

    /** Confirming it is the write. */
    record Preview(List<RecordChange> changes, Runnable confirm) {}

    /** One field of one record, with the cell that says the same. */
    record FieldEdit(Dto record, String field, Object value, String cell) {
        RecordType<? extends Dto> type() {
            return RecordType.of(record.getClass());
        }

        Values values() {
            return Values.of(field, value);
        }
    }

    private static final List<String> NAMES = List.of("Pump", "Cab", "Winch", "Level", "Flow", "Page", "Service");

    @Inject
    Previews previews;

    @Inject
    BulkManager bulk;

    @Inject
    CopyManager copies;

    @Inject
    SheetImportManager sheets;

    @Inject
    SheetExportManager sheetFiles;

    @Inject
    SettingsImportManager settingsImports;

    @Inject
    SettingsExportManager settingsFiles;

    @Inject
    ExportManager networkFiles;

    @Inject
    MessageManager messages;

    Random random;
    List<BusDto> buses;
    final List<Long> revisions = new ArrayList<>();

    /** Two buses with a scheme, a type and a module, which the actions then drive apart. */
    void start(long seed) {
        random = new Random(seed);
        scene.add(IdentifierSlotDto.class, Values.of("name", "PDO").with("base", 0x180));
        update(named(NodeDto.class, "Pump"), Values.of("number", 1 + random.nextInt(3)));
        SignalTypeDto type =
                scene.add(SignalTypeDto.class, Values.of("name", "Byte").with("length", 8));
        update(signal("Level"), Values.of("signalTypeId", type.id()));
        long twin = copies.copy(admin, bus.id(), Values.of("name", "Twin"), PreviewToken.NONE)
                .targetBusId();
        buses = List.of(bus, managers.of(BusDto.class).get(admin, twin));
        buses.forEach(each ->
                scene.add(ReleaseDto.class, Values.of("busId", each.id()).with("name", "Start")));
    }

    Attempt nextAttempt() {
        int index = random.nextInt(2);
        BusDto here = buses.get(index);
        BusDto other = buses.get(1 - index);
        return switch (random.nextInt(14)) {
            case 0, 1, 2 -> creation(here);
            case 3, 4 -> byForm(anyEdit(here));
            case 5 -> inBulk(anyEdit(here));
            case 6 -> deletion(here);
            case 7 ->
                sheet(
                        here,
                        random.nextBoolean()
                                ? null
                                : pick(List.of("nodes", "messages", "signal-types", "identifier-slots")),
                        other);
            case 8 -> network(here, pick(buses), null);
            case 9 -> network(here, other, firstReleaseOf(here));
            case 10 -> settings(here, other);
            case 11 -> undo(here);
            default -> copy(other, here);
        };
    }

    FieldEdit anyEdit(BusDto here) {
        int small = 1 + random.nextInt(4);
        boolean flag = random.nextBoolean();
        return switch (random.nextInt(9)) {
            case 0, 1 -> edit(any(here, NodeDto.class), "number", small);
            case 2 -> edit(any(here, IdentifierSlotDto.class), "base", pick(List.of(0xFF, 0x180, 0x181, 0x280, 0x7FF)));
            case 3 -> edit(any(here, SignalTypeDto.class), "length", 4 * small);
            case 4 -> edit(any(here, SignalDto.class), "startBit", 8 * random.nextInt(8));
            case 5 -> edit(any(here, FunctionCodeDto.class), pick(List.of("input", "output")), flag);
            case 6 -> edit(any(here, ParameterDto.class), "minimum", BigDecimal.valueOf(small - 2));
            case 7 -> edit(any(here, SoftwarePinDto.class), "softwarePin", pick(List.of("IN1", "OUT1", "SPARE")));
            default -> edit(any(here, SignalDto.class), "unit", pick(List.of("l", "bar")));
        };
    }

    Attempt byForm(FieldEdit edit) {
        return ofManager("form", () -> update(edit.record(), edit.values()));
    }

    Attempt inBulk(FieldEdit edit) {
        return ofManager(
                "bulk",
                () -> bulk.update(
                        admin,
                        edit.type(),
                        List.of(new Edit(edit.record().id(), edit.record().version(), edit.values()))));
    }

    /** The record's exported row, with one cell changed. */
    Upload asSheet(FieldEdit edit) {
        Upload exported = Uploads.of(sheetFiles.ofTable(
                admin, edit.type(), Query.of(Filter.equal("id", edit.record().id())), FileFormat.CSV));
        List<String> lines = new String(exported.content(), UTF_8).lines().toList();
        String title = edit.type().field(edit.field()).title().toString();
        String headings = Stream.of(lines.get(0).replace("\uFEFF", "").split(","))
                .map(heading -> heading.equals(title) ? "Old" : heading)
                .collect(joining(","));
        String row = String.join("\n", lines.subList(1, lines.size()));
        return new Upload("rows.csv", (headings + "," + title + "\n" + row + "," + edit.cell()).getBytes(UTF_8));
    }

    Download networkOf(BusDto source) {
        return networkFiles.export(admin, source.id(), ExportOptions.DEFAULT);
    }

    Upload settingsOf(BusDto source) {
        Download file = settingsFiles.export(
                admin, new SettingsRequest(source.id(), List.of(), SettingsRequest.Format.CSV, List.of("en", "de")));
        return new Upload(file.name(), file.content().bytes());
    }

    private Attempt creation(BusDto here) {
        Values onBus = Values.of("busId", here.id());
        String name = pick(NAMES);
        return switch (random.nextInt(6)) {
            case 0 -> creating(NodeDto.class, onBus.with("name", name).with("number", 1 + random.nextInt(5)));
            case 1 ->
                creating(
                        IdentifierSlotDto.class,
                        onBus.with("name", "S" + random.nextInt(2)).with("base", pick(List.of(0x280, 0x380))));
            case 2 -> {
                SignalDto signal = any(here, SignalDto.class);
                yield ofManager("form", () -> update(signal, Values.of("name", name)));
            }
            case 3 -> ofManager("mending", () -> messages.fillSlots(admin, here.id()));
            default ->
                creating(
                        SignalDto.class,
                        Values.of("messageId", any(here, MessageDto.class).id())
                                .with("name", name)
                                .with(
                                        "signalTypeId",
                                        any(here, SignalTypeDto.class).id()));
        };
    }

    private Attempt creating(Class<? extends Dto> table, Values values) {
        return ofManager("form", () -> managers.of(table).create(admin, values));
    }

    private Attempt deletion(BusDto here) {
        Dto record = any(here, pick(List.<Class<? extends Dto>>of(NodeDto.class, MessageDto.class, SignalDto.class)));
        return ofManager("deletion", () -> delete(record));
    }

    private Attempt ofManager(String way, Runnable write) {
        return new Attempt(way, () -> new Preview(previews.changesOf(write), write));
    }

    private Attempt sheet(BusDto here, String table, BusDto source) {
        WorkContext there = admin.at(source.place());
        Upload file = Uploads.of(
                table == null
                        ? sheetFiles.ofWorkbook(there, null)
                        : sheetFiles.ofTable(
                                there,
                                managers.named(table).orElseThrow().type(),
                                Query.of(Filter.everything()),
                                FileFormat.CSV));
        WorkContext context = admin.at(here.place());
        return new Attempt("sheet", () -> {
            SheetReport report = SheetImportManager.requireNoErrors(
                    sheets.preview(context, file, SheetOptions.of(table), percent -> {}));
            return new Preview(
                    report.changes(),
                    () -> sheets.commit(context, file, SheetOptions.of(table), report.plan(), percent -> {}));
        });
    }

    private Attempt network(BusDto here, BusDto source, ReleaseDto base) {
        Upload file = new Upload(
                "bus.dbc",
                new String(networkOf(source).content().bytes(), ISO_8859_1)
                        .replace("Level", pick(List.of("Level", "Fill")))
                        .getBytes(ISO_8859_1));
        boolean addOnly = base == null && random.nextBoolean();
        Map<String, Side> choices = new HashMap<>();
        return new Attempt(base == null ? "import" : "merge", () -> {
            while (true) {
                ImportOptions options = new ImportOptions(
                        FileFormat.DBC,
                        null,
                        addOnly,
                        null,
                        null,
                        base == null ? null : new MergeOptions(base.id(), Map.copyOf(choices)));
                ImportReport report = imports.preview(admin, here.id(), file, options, stage -> {});
                if (report.openConflicts().isEmpty()) {
                    return new Preview(
                            report.changes(),
                            () -> imports.commit(
                                    admin, here.id(), file, options, PreviewToken.of(report.plan()), stage -> {}));
                }
                report.openConflicts().forEach(conflict -> choices.put(conflict.id(), pick(List.of(Side.values()))));
            }
        });
    }

    private Attempt settings(BusDto here, BusDto source) {
        return new Attempt("settings", () -> {
            List<Upload> files = List.of(settingsOf(source));
            ImportReport report = settingsImports.preview(admin, here.id(), files, null);
            assertThat(report.count(Action.DELETED)).isZero();
            return new Preview(
                    report.changes(),
                    () -> settingsImports.commit(admin, here.id(), files, null, PreviewToken.of(report.plan())));
        });
    }

    private Attempt undo(BusDto here) {
        Undo undo = revisions.isEmpty() || random.nextInt(4) == 0
                ? new Undo.ToRelease(here.id(), firstReleaseOf(here).id())
                : random.nextBoolean()
                        ? new Undo.Revert(pick(revisions))
                        : new Undo.Restore("buses", here.id(), pick(revisions));
        return new Attempt("undo", () -> {
            UndoReport report = undos.preview(admin, undo);
            return new Preview(report.changes(), () -> undos.commit(admin, undo, report.plan()));
        });
    }

    private Attempt copy(BusDto source, BusDto target) {
        Values chosen = (random.nextBoolean()
                        ? Values.NONE
                        : Values.of("table", "software-modules")
                                .with(
                                        "ids",
                                        List.of(any(source, SoftwareModuleDto.class)
                                                .id())))
                .with("targetBusId", target.id())
                .with("ownSlots", random.nextBoolean());
        return new Attempt("copy", () -> {
            Values request = chosen.with(
                    "decisions",
                    copies.preview(admin, source.id(), chosen).items().stream()
                            .map(item -> new Decision(
                                    item.table(),
                                    item.id(),
                                    random.nextInt(6) == 0
                                            ? pick(item.options())
                                            : pick(List.of(
                                                    Resolution.OVERWRITE, Resolution.OVERWRITE, Resolution.COPY)),
                                    null))
                            .toList());
            CopyPlan plan = copies.preview(admin, source.id(), request);
            Runnable write = () -> {
                CopyPlan done = copies.copy(admin, source.id(), request, PreviewToken.of(plan.plan()));
                assertThat(plan.obstacles()).isEmpty();
                assertThat(done).isEqualTo(plan);
                assertArrived(plan, source, target);
            };
            if (!plan.obstacles().isEmpty()) {
                write.run();
            }
            return new Preview(null, write);
        });
    }

    /** A message that is said to be copied is at the target with all its signals. */
    private void assertArrived(CopyPlan plan, BusDto source, BusDto target) {
        Function<BusDto, Map<Long, List<String>>> layouts = of -> allOn(of, SignalDto.class).stream()
                .collect(groupingBy(
                        SignalDto::messageId,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                signals -> signals.stream()
                                        .map(signal -> signal.name() + signal.bits())
                                        .sorted()
                                        .toList())));
        Map<Long, List<String>> sent = layouts.apply(source);
        assertThat(layouts.apply(target).values())
                .containsAll(plan.items().stream()
                        .filter(item -> item.table().equals("messages")
                                && item.resolution() != Resolution.SKIP
                                && item.resolution() != Resolution.LEAVE_OUT)
                        .flatMap(item -> Stream.ofNullable(sent.get(item.id())))
                        .toList());
    }

    /** A draft has those of its bus. */
    private ReleaseDto firstReleaseOf(BusDto here) {
        return allOn(here.draftOf() == null ? here : bus, ReleaseDto.class).get(0);
    }

    private static FieldEdit edit(Dto record, String field, Object value) {
        return new FieldEdit(record, field, value, value.toString());
    }

    /** One of the first bus stands in where this one has none left. */
    private <D extends Dto> D any(BusDto here, Class<D> table) {
        List<D> records = allOn(here, table);
        return pick((records.isEmpty() ? all(table) : records)
                .stream().sorted(Comparator.comparingLong(Dto::id)).toList());
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
