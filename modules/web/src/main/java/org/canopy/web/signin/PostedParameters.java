package org.canopy.web.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request whose parameters are only those of its body. A form posts to its page's address, and a parameter of that
 * would otherwise come before a posted one of the same name. Pages read their address from {@link Work}.
 */
final class PostedParameters extends HttpServletRequestWrapper {

    private final List<String> namesInAddress;
    private @Nullable Map<String, String[]> posted;

    PostedParameters(HttpServletRequest request) {
        super(request);
        namesInAddress = Stream.of(
                        requireNonNullElse(request.getQueryString(), "").split("&", -1))
                .map(pair -> decoded(pair.split("=", 2)[0]))
                .toList();
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        // Not before Faces asks, since it sets the encoding of the body first.
        if (posted == null) {
            Map<String, String[]> rest = new LinkedHashMap<>();
            super.getParameterMap()
                    .forEach((name, values) -> rest.put(
                            name,
                            Stream.of(values)
                                    .skip(Collections.frequency(namesInAddress, name))
                                    .toArray(String[]::new)));
            rest.values().removeIf(values -> values.length == 0);
            posted = Collections.unmodifiableMap(rest);
        }
        return posted;
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return getParameterMap().get(name);
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = getParameterValues(name);
        return values == null ? null : values[0];
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException brokenEscape) {
            return name;
        }
    }
}
