package org.canopy.cli.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import org.canopy.cli.Environment;
import org.canopy.cli.Failure;

/** Where the server listens. */
record Address(String host, int port) {
    static Address from(Environment environment) {
        String port = environment.get("CANOPY_PORT").orElse("8080");
        if (!port.matches("[1-9][0-9]{0,4}") || Integer.parseInt(port) > 65_535) {
            throw new Failure("CANOPY_PORT must be a number from 1 to 65535, not \"" + port + "\".");
        }
        return new Address(environment.get("CANOPY_HOST").orElse("127.0.0.1"), Integer.parseInt(port));
    }

    void requireFree() {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(InetAddress.getByName(host), port));
        } catch (IOException e) {
            throw new Failure(
                    "Canopy cannot listen on port %d of %s: %s. Change CANOPY_PORT or CANOPY_HOST."
                            .formatted(port, host, e.getMessage()),
                    e);
        }
    }

    /** An address to open from this machine, also when the server listens on all interfaces. */
    URI url() {
        String reachable = switch (host) {
            case "0.0.0.0" -> "127.0.0.1";
            case "::" -> "[::1]";
            default -> host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        };
        return URI.create("http://" + reachable + ":" + port + "/");
    }
}
