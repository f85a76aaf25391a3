package org.canopy.server.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.canopy.server.support.Caller;

/** A vehicle of ten buses in a row, each of which forwards signals to the next. */
record VehicleBenchmark(Caller admin) {
    private static final int BUSES = 10;
    private static final int SIGNALS = 2_000;
    private static final int ROUTES = 2_000;
    private static final int ROUNDS = 7;

    void run(String kind) throws Exception {
        long site = admin.create("sites", "{'code': 'VEHICLES', 'name': 'Vehicles'}");
        List<Long> busIds = new ArrayList<>();
        for (int bus = 0; bus < BUSES; bus++) {
            busIds.add(admin.create("buses", "{'siteId': ?, 'name': 'Bus ?'}", site, bus));
            admin.upload("buses/" + busIds.get(bus) + "/import", fileOf(bus)).expect(200);
            admin.patch(
                            "nodes/" + admin.get("nodes?name=Optional" + bus).number("/items/0/id"),
                            "{'options': ['ladder']}")
                    .expect(200);
        }
        long id = admin.create("vehicles", "{'siteId': ?, 'name': 'Truck', 'busIds': ?}", site, busIds);
        admin.create("variants", "{'vehicleId': ?, 'name': 'Plain'}", id);
        admin.create("variants", "{'vehicleId': ?, 'name': 'Aerial', 'options': ['ladder']}", id);
        String vehicle = "vehicles/" + id;
        double accepting = Stopwatch.time(() -> admin.post(vehicle + "/route-suggestions", "{'all': true}")
                .expect(201)
                .has("/total", "?", ROUTES));

        List<String> sources = admin.get("routes?limit=" + ROUNDS).each("sourceSignalId");
        List<Double> changed = new ArrayList<>();
        List<Double> unchanged = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            admin.patch("signals/" + sources.get(round), "{'factor': '2'}").expect(200);
            int mismatches = round + 1;
            changed.add(Stopwatch.time(
                    () -> admin.get(vehicle + "/findings?rule=route-mismatch").has("/total", "?", mismatches)));
            unchanged.add(Stopwatch.time(() -> admin.get(vehicle + "/findings").expect(200)));
        }
        Figures.row(
                "The findings of a vehicle with 10 buses of 2,000 signals and 2,000 routes, after a change and again, "
                        + kind,
                Figures.text(
                        "%.0f ms and %.0f ms; at most %.0f ms and %.0f ms",
                        Stopwatch.median(changed),
                        Stopwatch.median(unchanged),
                        Collections.max(changed),
                        Collections.max(unchanged)));
        double releasing = Stopwatch.time(() -> admin.create("vehicle-releases", "{'vehicleId': ?, 'name': '1'}", id));
        double exporting = Stopwatch.time(() -> admin.get(vehicle + "/export").expect(200));
        Figures.row(
                "Accepting its routes, releasing it and writing its zip, once each, " + kind,
                Figures.text("%.1f s, %.1f s and %.1f s", accepting / 1000, releasing / 1000, exporting / 1000));
    }

    /** A tenth of the messages have a sender that one variant lacks. */
    private static String fileOf(int bus) {
        StringBuilder layout =
                new StringBuilder("VERSION \"\"\nBU_: Gateway%1$d Gateway%2$d Sensor%1$d Optional%1$d Panel%1$d\n"
                        .formatted(bus, bus + 1));
        StringBuilder details = new StringBuilder();
        for (int signal = 0; signal < SIGNALS; signal++) {
            int message = signal / 8;
            boolean arrives = bus > 0 && signal < forwardedBy(bus - 1);
            int leaving = signal - SIGNALS / 2;
            boolean leaves = bus < BUSES - 1 && leaving >= 0 && leaving < forwardedBy(bus);
            String name = arrives
                    ? "From%d_%d".formatted(bus - 1, signal)
                    : leaves ? "From%d_%d".formatted(bus, leaving) : "Own%d_%d".formatted(bus, signal);
            if (signal % 8 == 0) {
                layout.append("BO_ %d Frame%d: 8 %s%d\n"
                        .formatted(
                                message + 1,
                                message,
                                arrives ? "Gateway" : message >= SIGNALS / 8 * 9 / 10 ? "Optional" : "Sensor",
                                bus));
            }
            layout.append(" SG_ %s : %d|8@1+ (0.5,0) [0|100] \"%%\" %s\n"
                    .formatted(name, signal % 8 * 8, leaves ? "Gateway" + (bus + 1) : "Panel" + bus));
            details.append(
                    "CM_ SG_ %d %s \"As its sensor reports it, filtered over 20 ms\";\n".formatted(message + 1, name));
            if (signal % 4 == 0) {
                details.append("VAL_ %d %s 254 \"Error\" 255 \"Not available\";\n".formatted(message + 1, name));
            }
        }
        return layout.append(details).toString();
    }

    /** The last gateway takes what is left over. */
    private static int forwardedBy(int bus) {
        return ROUTES / (BUSES - 1) + (bus == BUSES - 2 ? ROUTES % (BUSES - 1) : 0);
    }
}
