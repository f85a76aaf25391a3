package org.canopy.server.support;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.net.URI;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a person learns from the server's console.
 *
 * @param address ends with a slash
 * @param passwords by login
 */
public record RunningCanopy(URI address, Map<String, String> passwords) {
    private static final Pattern ACCOUNT = Pattern.compile("^ {2}(\\S+) {2,}(\\S+)", Pattern.MULTILINE);

    static RunningCanopy of(URI address, String console) {
        return new RunningCanopy(
                address.resolve("/"),
                ACCOUNT.matcher(console)
                        .results()
                        .collect(toMap(line -> line.group(1), line -> line.group(2), (first, last) -> last)));
    }

    public String password(String login) {
        return requireNonNull(passwords.get(login), () -> "No password was printed for " + login);
    }

    /** The full address of a path such as {@code /api/v1/status}. */
    public String url(String path) {
        return address.resolve(path).toString();
    }
}
