package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Severity;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.SiteImportReport;
import org.canopy.dto.exchange.SiteImportReport.Bus;
import org.canopy.dto.exchange.SiteImportReport.Fate;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FreeNames;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.writing.Write;

/** Puts the networks of several files into one write, each onto its bus. */
final class SiteImport {
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    private static final int LOSSES_NAMED = 10;

    private final Write write;
    private final Edits edits;
    private final NetworkImport networks;
    private final SiteImportOptions options;
    private final long siteId;
    private final BusTypeOffer types;
    private final List<BusDto> present;
    private final Set<String> takenNames = new HashSet<>();
    private final Set<Long> updated = new HashSet<>();

    SiteImport(Write write, Edits edits, NetworkImport networks, SiteImportOptions options) {
        this.write = write;
        this.edits = edits;
        this.networks = networks;
        this.options = options;
        siteId = requireNonNull(write.context().place().siteId());
        types = new BusTypeOffer(write, edits);
        present = write.changes()
                .before()
                .all(BUSES, Filter.equal("siteId", siteId).and(Filter.equal("draftOf", null)));
        present.forEach(bus -> takenNames.add(bus.name().toLowerCase(Locale.ROOT)));
    }

    SiteImportReport run(FoundNetworks found, PreviewToken seen) {
        List<Bus> buses = found.all().stream().map(this::take).toList();
        List<Problem> faults = buses.stream()
                .flatMap(bus -> FileFaults.in(bus.source(), bus.faults()).stream())
                .toList();
        if (!options.guided() && !faults.isEmpty()) {
            throw new InvalidException(FoundNetworks.REFUSED, faults);
        }
        write.requireCurrent(seen);
        List<String> typeNames = types.names();
        ImportReports.Outcome outcome = ImportReports.finish(write, FoundNetworks.REFUSED);
        return new SiteImportReport(
                buses.stream().map(this::asStored).toList(),
                found.warnings(),
                typeNames,
                found.questions(),
                found.asking(),
                found.answered(),
                outcome.plan(),
                outcome.locks());
    }

    private Bus take(FoundNetworks.Found found) {
        SiteImportOptions.Choice choice = options.choices().getOrDefault(found.source(), SiteImportOptions.Choice.NONE);
        String name = Stream.of(requireNonNullElse(choice.name(), ""), found.title(), "CAN")
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
        ReadFile file = found.file();
        if (file == null) {
            return leftOut(found, name, found.faults());
        }
        Optional<BusDto> existing = present.stream()
                .filter(bus -> options.mode() != SiteImportOptions.Mode.CREATE
                        && bus.name().equalsIgnoreCase(name))
                .max(Comparator.comparing(bus -> bus.name().equals(name)));
        if (existing.isEmpty() && options.mode() == SiteImportOptions.Mode.UPDATE) {
            return leftOut(found, name, List.of(Problem.atLine(0, Phrase.of("import.noSuchBus", name))));
        } else if (existing.isPresent()
                && choice.wanted()
                && !updated.add(existing.get().id())) {
            return leftOut(found, name, List.of(Problem.atLine(0, Phrase.of("import.busTwice", name))));
        }
        existing.ifPresent(bus -> write.lock(Set.of(bus.place())));
        Optional<Snapshot> before = existing.map(bus -> NetworkMatcher.read(write.changes(), bus.id()));
        Network network;
        try {
            network = file.appliedTo(
                    before.map(bus -> bus.network(file.languages())).orElse(Network.EMPTY));
        } catch (InvalidException e) {
            return leftOut(found, name, e.problems());
        }
        List<Problem> warnings = new ArrayList<>();
        Optional.ofNullable(found.matrix())
                .map(MatrixOptions::profile)
                .filter(any -> options.matrix().profile() == null)
                .ifPresent(profile -> warnings.add(Problem.atLine(0, Phrase.of("import.byProfile", profile))));
        warnings.addAll(FileFaults.problemsOf(file.content().warnings()));
        before.flatMap(bus -> lossOf(bus.network(file.languages()), network))
                .ifPresent(loss -> warnings.add(Problem.atLine(0, loss)));
        long errors = Checks.of(network, J1939.isStatedBy(network.definitions())).stream()
                .filter(finding -> finding.rule().severity() == Severity.ERROR)
                .count();
        if (errors > 0) {
            warnings.add(Problem.atLine(0, Phrase.of("import.hasErrors", errors)));
        }
        String type = existing.isEmpty()
                ? requireNonNullElse(choice.busType(), types.fitting(network))
                : Optional.ofNullable(existing.get().busTypeId())
                        .map(id -> write.changes().get(BusTypeDto.class, id).name())
                        .orElse("");
        BusDto bus = null;
        if (choice.wanted()) {
            Snapshot target = before.orElseGet(() -> create(name, choice.name() != null, type, warnings));
            networks.replace(write, target, file, warnings::add);
            bus = target.bus();
        }
        return new Bus(
                found.source(),
                found.matrix(),
                bus == null ? Fate.LEFT_OUT : existing.isPresent() ? Fate.UPDATED : Fate.CREATED,
                bus == null ? null : bus.id(),
                bus == null ? name : bus.name(),
                type,
                network.messages().size(),
                network.messages().stream()
                        .mapToInt(message -> message.signals().size())
                        .sum(),
                List.of(),
                warnings);
    }

    private Snapshot create(String wanted, boolean chosen, String type, List<Problem> warnings) {
        String name = FreeNames.among(takenNames, wanted);
        if (!name.equals(wanted) && chosen) {
            throw new InvalidException(Problem.atLine(0, Phrase.of("import.chosenNameTaken", wanted)));
        } else if (!name.equals(wanted)) {
            warnings.add(0, Problem.atLine(0, Phrase.of("import.nameTaken", wanted, name)));
        }
        BusDto bus = edits.create(
                write, BUSES, Values.of("siteId", siteId).with("name", name).with("busTypeId", types.idOf(type)));
        write.rules().follow();
        return new Snapshot(Stream.of(bus));
    }

    private static Optional<Phrase> lossOf(Network before, Network after) {
        Map<CanId, Message> kept = after.messages().stream().collect(toMap(Message::id, message -> message));
        List<String> lost = before.messages().stream()
                .flatMap(message -> Optional.ofNullable(kept.get(message.id()))
                        .map(now -> message.signalKeys().stream()
                                .filter(not(Set.copyOf(now.signalKeys())::contains))
                                .map(key -> message.name() + "." + key.name()))
                        .orElseGet(() -> Stream.of(message.name())))
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "import.deletes",
                        lost.size(),
                        lost.stream()
                                .limit(LOSSES_NAMED)
                                .collect(joining(", ", "", lost.size() > LOSSES_NAMED ? ", …" : ""))));
    }

    private static Bus leftOut(FoundNetworks.Found found, String name, List<Problem> faults) {
        return new Bus(found.source(), found.matrix(), Fate.LEFT_OUT, null, name, "", 0, 0, faults, List.of());
    }

    private Bus asStored(Bus bus) {
        return new Bus(
                bus.source(),
                bus.matrix(),
                bus.fate(),
                Optional.ofNullable(bus.id())
                        .map(write::storedId)
                        .filter(id -> !ChangeSet.isTemporary(id))
                        .orElse(null),
                bus.name(),
                bus.busType(),
                bus.messages(),
                bus.signals(),
                bus.faults(),
                bus.warnings());
    }
}
