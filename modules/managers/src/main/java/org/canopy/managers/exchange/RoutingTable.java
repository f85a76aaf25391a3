package org.canopy.managers.exchange;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Decimals;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetWriter;
import org.canopy.managers.routing.Link;
import org.canopy.managers.routing.Wiring;

/** The routes of a vehicle as a CSV file. A release has to give the same bytes for good, so nothing here may change or be translated. */
final class RoutingTable {
    static final String FILE_NAME = "routes.csv";

    private static final List<String> HEADINGS = List.of(
            "Vehicle",
            "Name",
            "Source bus",
            "Source message",
            "Source signal",
            "Gateway",
            "Target bus",
            "Target message",
            "Target signal",
            "Converting",
            "Source id",
            "Source bits",
            "Source cycle (ms)",
            "Target id",
            "Target bits",
            "Target cycle (ms)");

    private RoutingTable() {}

    static byte[] of(Wiring wiring, List<Link> links) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (SheetWriter out = SheetWriter.csv(file, Locale.ENGLISH)) {
            out.sheet("Routes", HEADINGS.stream().map(SheetWriter.Heading::of).toList());
            links.stream()
                    .map(link -> cellsOf(wiring, link))
                    .sorted(Comparator.comparing(cells -> String.join("\n", cells.subList(2, cells.size()))))
                    .forEachOrdered(
                            cells -> out.row(cells.stream().map(SheetCell::of).toList()));
        }
        return file.toByteArray();
    }

    private static List<String> cellsOf(Wiring wiring, Link link) {
        RouteDto route = link.route();
        String gateway = wiring.ecus()
                .node(route.gatewayId())
                .or(() -> Stream.ofNullable(link.gateway())
                        .flatMap(ecu -> wiring.ecus().nodesOf(ecu, link.source().busId()))
                        .findFirst())
                .map(NodeDto::name)
                .orElse("");
        return Stream.of(
                        List.of(wiring.vehicle().name(), route.name()),
                        namesOf(wiring, route, link.source()),
                        List.of(gateway),
                        namesOf(wiring, route, link.target()),
                        List.of(route.converting() ? "yes" : "no"),
                        frameOf(route, link.source()),
                        frameOf(route, link.target()))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> namesOf(Wiring wiring, RouteDto route, Link.End end) {
        return List.of(
                wiring.busName(end.busId()),
                end.message().name(),
                route.ofWholeMessage() ? "" : end.signals().get(0).name());
    }

    /** The bits are written as in a DBC file. */
    private static List<String> frameOf(RouteDto route, Link.End end) {
        BigDecimal cycle = end.message().cycleTimeMs();
        String bits = end.signals().stream()
                .filter(signal -> !route.ofWholeMessage())
                .map(signal -> signal.startBit() + "|" + signal.length() + "@"
                        + (signal.byteOrder() == ByteOrder.INTEL ? 1 : 0))
                .collect(joining());
        return List.of(end.message().identifier().toString(), bits, cycle == null ? "" : Decimals.text(cycle));
    }
}
