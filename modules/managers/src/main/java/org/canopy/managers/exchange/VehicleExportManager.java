package org.canopy.managers.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.ExportPreview;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleExport;
import org.canopy.formats.dbc.DbcExport;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.files.FreeNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.history.VehicleStates;
import org.canopy.managers.routing.Ecus;
import org.canopy.managers.routing.Fitting;
import org.canopy.managers.routing.Link;
import org.canopy.managers.routing.VehicleState;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.vehicles.VehicleManager;
import org.jspecify.annotations.Nullable;

/** Writes a vehicle as a zip, with a DBC file for each bus and the routing table. One state always gives the same bytes. */
@Gate
@ApplicationScoped
public class VehicleExportManager {
    @Inject
    VehicleStates states;

    @Inject
    LanguageManager languages;

    @Inject
    SecurityLog log;

    @Inject
    VehicleManager vehicles;

    /** The variants, ECUs and languages are those of that state. */
    public VehicleExport.Choices choices(WorkContext context, long vehicleId, @Nullable Long releaseId) {
        VehicleState state = states.of(context, vehicleId, releaseId);
        Map<Long, String> variants = new LinkedHashMap<>();
        state.own().all(RecordType.of(VariantDto.class)).forEach(variant -> variants.put(variant.id(), variant.name()));
        return new VehicleExport.Choices(
                variants,
                List.copyOf(new Ecus(state, state.vehicle()).names()),
                state.buses().stream()
                        .limit(1)
                        .flatMap(bus -> bus.all(RecordType.of(LanguageDto.class)).stream())
                        .sorted(Comparator.comparing(language -> !language.companyDefault()))
                        .toList());
    }

    public Download export(WorkContext context, long vehicleId, VehicleExport wanted) {
        Download zip = write(context, vehicleId, wanted);
        log.addExport(
                context, vehicles.get(context.at(Place.COMPANY), vehicleId).place(), zip);
        return zip;
    }

    /** What there is to know about the zip, without handing it out. */
    public ExportPreview preview(WorkContext context, long vehicleId, VehicleExport wanted) {
        Download zip = write(context, vehicleId, wanted);
        return new ExportPreview(
                zip.name(), Math.toIntExact(zip.content().size()), zip.charset().name(), zip.notices());
    }

    private Download write(WorkContext context, long vehicleId, VehicleExport wanted) {
        VehicleState state = states.of(context, vehicleId, wanted.releaseId());
        VariantDto variant = Optional.ofNullable(wanted.variantId())
                .map(id -> state.own().require(VariantDto.class, id))
                .orElse(null);
        Wiring wiring = state.wiring().in(variant);
        String ecu = wanted.ecu();
        if (ecu != null
                && wiring.ecus().nodesOf(ecu).stream()
                        .noneMatch(node -> variant == null || variant.has(node.options()))) {
            throw new InvalidException(Problem.inField("ecu", Phrase.of("vehicle.noEcu", ecu)));
        }
        Set<String> taken = new HashSet<>(Set.of(RoutingTable.FILE_NAME));
        List<NamedFile> files = new ArrayList<>();
        List<Phrase> notices = new ArrayList<>();
        for (Snapshot whole : state.buses()) {
            Snapshot bus = Fitting.of(whole, variant);
            partsOf(bus, wiring.ecus(), wanted).forEach((name, network) -> {
                // The bytes must not depend on who asks.
                DbcExport dbc = DbcDownload.of(
                        network, bus, new ExportOptions(wanted.conforming(), null, null, Moment.NOW), Channel.PAGE);
                String file = FreeNames.among(taken, FileNames.of(name, FileFormat.DBC.extension()));
                files.add(new NamedFile(file, dbc.content()));
                dbc.notices().forEach(notice -> notices.add(Phrase.of("settings.inFile", file, notice)));
            });
        }
        List<Link> links = wiring.links().stream()
                .filter(link -> ecu == null || ecu.equals(link.gateway()))
                .toList();
        if (ecu == null || !links.isEmpty()) {
            files.add(new NamedFile(RoutingTable.FILE_NAME, RoutingTable.of(wiring, links)));
            if (!wiring.broken().isEmpty()) {
                notices.add(
                        0, Phrase.of("vehicle.brokenLeftOut", wiring.broken().size()));
            }
        }
        String title = Stream.of(
                        state.vehicle().name(),
                        states.nameOfRelease(context, wanted.releaseId()).orElse(null),
                        variant == null ? null : variant.name(),
                        ecu)
                .filter(Objects::nonNull)
                .collect(joining(" "));
        return new Download(FileNames.of(title, "zip"), "application/zip", Zip.pack(files), UTF_8, notices);
    }

    /** The whole bus, or what each node of the ECU has to do with, by the names of their files. */
    private Map<String, Network> partsOf(Snapshot bus, Ecus ecus, VehicleExport wanted) {
        Network network = bus.network(languages.forFile(bus, wanted.language()));
        String ecu = wanted.ecu();
        return ecu == null
                ? Map.of(bus.bus().name(), network)
                : ecus.nodesOf(ecu, bus.bus().id())
                        .filter(node -> bus.find(RecordType.of(NodeDto.class), node.id())
                                .isPresent())
                        .collect(toMap(
                                node -> bus.bus().name() + " " + node.name(),
                                node -> network.seenBy(node.name()),
                                (first, same) -> first,
                                TreeMap::new));
    }
}
