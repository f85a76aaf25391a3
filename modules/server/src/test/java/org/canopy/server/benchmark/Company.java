package org.canopy.server.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.canopy.server.support.Caller;
import org.canopy.server.support.Crowd;

/** Ten sites that grow by buses of generated signals. The same seed always gives the same company. */
final class Company {
    static final int SIGNALS_ON_BUS = 2_000;
    static final String PASSWORD = "for the benchmark";
    private static final int SITES = 10;
    private static final int EDITS_ON_BUS = 20;
    private static final List<String> PARTS = List.of(
            "Pump", "Ladder", "Engine", "Brake", "Door", "Valve", "Tank", "Boom", "Winch", "Beacon", "Axle", "Cabin",
            "Foam", "Hose", "Jack", "Motor", "Nozzle", "Rotor", "Siren", "Turret");
    private static final List<String> VALUES =
            List.of("Speed", "Pressure", "Angle", "Level", "Current", "Voltage", "Torque", "Flow", "State", "Load");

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

    /** One of 200, so each is in half a percent of the signals. */
    static String subject(Random random) {
        return PARTS.get(random.nextInt(PARTS.size())) + VALUES.get(random.nextInt(VALUES.size()));
    }

    /** Each signal has a text and a receiver, and every fourth has value labels. */
    static byte[] network(int seed, int signals) {
        Random random = new Random(seed);
        StringBuilder layout = new StringBuilder("VERSION \"\"\nBU_: " + String.join(" ", PARTS) + "\n");
        StringBuilder details = new StringBuilder();
        for (int signal = 0; signal < signals; signal++) {
            long id = 0x8000_0000L + signal / 8;
            String subject = subject(random);
            String name = subject + "_" + signal;
            if (signal % 8 == 0) {
                layout.append("BO_ %d %sFrame%d: 8 %s\n"
                        .formatted(id, subject, signal / 8, PARTS.get(random.nextInt(PARTS.size()))));
            }
            layout.append(" SG_ %s : %d|8@1+ (0.5,0) [0|100] \"%%\" %s\n"
                    .formatted(name, signal % 8 * 8, PARTS.get(random.nextInt(PARTS.size()))));
            details.append("CM_ SG_ %d %s \"As the sensor %06d reports it, filtered over %d ms\";\n"
                    .formatted(id, name, random.nextInt(1_000_000), random.nextInt(500)));
            if (signal % 4 == 0) {
                details.append("VAL_ %d %s 254 \"Error\" 255 \"Not available\";\n".formatted(id, name));
            }
        }
        return layout.append(details).toString().getBytes(UTF_8);
    }

    private Bus addBus(int number) {
        long bus = admin.create("buses", "{'siteId': ?, 'name': 'Bus ?'}", sites.get(number % SITES), number);
        admin.upload("buses/" + bus + "/import", network(number, SIGNALS_ON_BUS))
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
