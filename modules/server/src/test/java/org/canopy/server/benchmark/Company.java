package org.canopy.server.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.canopy.server.support.Caller;
import org.canopy.server.support.Crowd;
import org.canopy.server.support.GeneratedBus;

/** Ten sites that grow by buses of generated signals. The same seed always gives the same company. */
final class Company {
    static final int SIGNALS_ON_BUS = 2_000;
    static final String PASSWORD = "for the benchmark";
    private static final int SITES = 10;
    private static final int EDITS_ON_BUS = 20;

    /** @param signalIds those that have been edited */
    record Bus(long id, List<Long> signalIds) {}

    private final Caller admin;
    private final List<Long> sites;
    private final List<Bus> buses = new CopyOnWriteArrayList<>();

    Company(Caller admin) {
        this.admin = admin;
        sites = IntStream.range(0, SITES)
                .mapToObj(site -> admin.create("sites", "{'code': 'S?', 'name': 'Plant ?'}", site, site))
                .toList();
    }

    List<Bus> buses() {
        return buses;
    }

    void growTo(int count) throws Exception {
        AtomicInteger next = new AtomicInteger(buses.size());
        Crowd.of(2, worker -> {
            for (int number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
                buses.add(addBus(number));
            }
            return worker;
        });
        buses.sort(Comparator.comparing(Bus::id));
    }

    /** An engineer at every site. */
    String addEngineer(int number) {
        long user = admin.create(
                "users", "{'login': 'engineer?', 'name': 'Engineer ?', 'password': '?'}", number, number, PASSWORD);
        sites.forEach(site -> admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': 'engineer'}", user, site));
        return "engineer" + number;
    }

    private Bus addBus(int number) {
        long bus = admin.create("buses", "{'siteId': ?, 'name': 'Bus ?'}", sites.get(number % SITES), number);
        admin.upload("buses/" + bus + "/import", GeneratedBus.of(number, SIGNALS_ON_BUS))
                .expect(200);
        List<Long> edited = admin.get("signals?limit=" + EDITS_ON_BUS + "&busId=" + bus).each("id").stream()
                .map(Long::valueOf)
                .toList();
        edited.forEach(id -> admin.with("If-Match", "*")
                .patch("signals/" + id, "{'description': {'de': 'Wie der Sensor ? es meldet'}}", id)
                .expect(200));
        return new Bus(bus, edited);
    }
}
