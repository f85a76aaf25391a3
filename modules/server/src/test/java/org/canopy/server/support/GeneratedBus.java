package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** DBC files of any size. The same seed always gives the same file. */
public final class GeneratedBus {
    private static final List<String> PARTS = List.of(
            "Pump", "Ladder", "Engine", "Brake", "Door", "Valve", "Tank", "Boom", "Winch", "Beacon", "Axle", "Cabin",
            "Foam", "Hose", "Jack", "Motor", "Nozzle", "Rotor", "Siren", "Turret");
    private static final List<String> VALUES =
            List.of("Speed", "Pressure", "Angle", "Level", "Current", "Voltage", "Torque", "Flow", "State", "Load");

    private GeneratedBus() {}

    /** One of 200, so each is in half a percent of the signals. */
    public static String subject(Random random) {
        return PARTS.get(random.nextInt(PARTS.size())) + VALUES.get(random.nextInt(VALUES.size()));
    }

    /** Each signal has a text and a receiver, and every fourth has value labels. */
    public static byte[] of(int seed, int signals) {
        return of(seed, signals, "");
    }

    /** With a remark at the end of each text. */
    public static byte[] of(int seed, int signals, String remark) {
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
            details.append("CM_ SG_ %d %s \"As the sensor %06d reports it, filtered over %d ms%s\";\n"
                    .formatted(id, name, random.nextInt(1_000_000), random.nextInt(500), remark));
            if (signal % 4 == 0) {
                details.append("VAL_ %d %s 254 \"Error\" 255 \"Not available\";\n".formatted(id, name));
            }
        }
        return layout.append(details).toString().getBytes(UTF_8);
    }

    /** Messages of 64 bytes with one signal each. */
    public static byte[] ofWideMessages(int messages) {
        return IntStream.range(0, messages)
                .mapToObj(message -> "BO_ %d M%d: 64 A\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" A\n"
                        .formatted(0x8000_0000L + message, message))
                .collect(joining("", "VERSION \"\"\nBU_: A\n", ""))
                .getBytes(UTF_8);
    }
}
