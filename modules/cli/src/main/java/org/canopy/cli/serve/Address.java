package org.canopy.cli.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;

/**
 * Where the server listens.
 *
 * @param trustsProxy whether X-Forwarded headers say who is calling, and over what
 */
record Address(String host, int port, boolean trustsProxy) {
    static Address from(Environment environment) {
        String port = environment.get("CANOPY_PORT").orElse("8080");
        if (!port.matches("[1-9][0-9]{0,4}") || Integer.parseInt(port) > 65_535) {
            throw new Failure("CANOPY_PORT must be a number from 1 to 65535, not \"" + port + "\".");
        }
        String host = environment.get("CANOPY_HOST").orElse("127.0.0.1");
        // Others can reach a loopback address only through a proxy.
        String trust = environment
                .get("CANOPY_TRUST_PROXY")
                .orElse(String.valueOf(host.matches("localhost|127(\\.\\d+){3}|\\[?::1]?")));
        if (!trust.matches("true|false")) {
            throw new Failure("CANOPY_TRUST_PROXY must be true or false, not \"" + trust + "\".");
        }
        return new Address(host, Integer.parseInt(port), Boolean.parseBoolean(trust));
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
