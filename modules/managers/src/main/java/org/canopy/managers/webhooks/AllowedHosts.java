package org.canopy.managers.webhooks;

import static java.util.stream.Collectors.toSet;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.managers.config.Variables;

/** Where the operator lets webhooks go. An entry is a host, or a host with a port. There are none by default. */
record AllowedHosts(Set<String> entries) {

    static final String VARIABLE = "CANOPY_WEBHOOK_HOSTS";

    static AllowedHosts ofOperator() {
        return of(Variables.matching(
                        VARIABLE, "[\\w.:\\[\\], -]+", "host names, each perhaps with a port, separated by commas")
                .orElse(""));
    }

    static AllowedHosts of(String list) {
        return new AllowedHosts(Stream.of(list.toLowerCase(Locale.ROOT).split("[, ]+", -1))
                .filter(entry -> !entry.isEmpty())
                .collect(toSet()));
    }

    /** Empty unless it is a plain http or https address. One with a password would show that in the history. */
    static Optional<URI> parse(String url) {
        try {
            return Optional.of(new URI(url))
                    .filter(uri -> url.matches("https?://.*")
                            && uri.getHost() != null
                            && uri.getRawUserInfo() == null
                            && uri.getPort() <= 0xFFFF);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    boolean allow(URI uri) {
        String host = uri.getHost().toLowerCase(Locale.ROOT);
        int port = uri.getPort() >= 0 ? uri.getPort() : uri.getScheme().equals("https") ? 443 : 80;
        return entries.contains(host) || entries.contains(host + ":" + port);
    }
}
