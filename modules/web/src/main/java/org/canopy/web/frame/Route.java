package org.canopy.web.frame;

import java.io.Serializable;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which page a path stands for. Every table has the same ones: {@code /signals}, {@code /signals/new}, {@code
 * /signals/17} and {@code /signals/17/edit}.
 *
 * @param table null for a page that is about no table
 */
public record Route(
        String page, @Nullable String table, @Nullable Long id) implements Serializable {
    public static final Route SIGN_IN = new Route("sign-in", null, null);

    private static final Set<String> SINGLE_PAGES = Set.of(
            "sign-in",
            "import",
            "export",
            "findings",
            "finding",
            "finding-counts",
            "bus-figures",
            "definitions",
            "attribute-definition",
            "value-table",
            "matrix",
            "timing",
            "decode",
            "log",
            "attributes",
            "translations",
            "search",
            "changes",
            "revision",
            "past",
            "undo",
            "compare",
            "locks",
            "security-log",
            "profile",
            "uses",
            "traffic",
            "reserve",
            "wizard",
            "settings",
            "import-settings",
            "import-table",
            "import-buses",
            "inbox",
            "route-suggestions",
            "forward",
            "align",
            "vehicle-export",
            "vehicle-compare",
            "bus-capacity",
            "migrate");
    /** Their addresses are those of a table, and their pages their own. */
    private static final String REQUESTS = "change-requests";

    private static final Pattern TABLE_PAGE = Pattern.compile("/([a-z-]+)(?:/(new)|/(\\d{1,18})(/edit)?)?/?");

    public static Optional<Route> of(String path) {
        if (path.equals("/")) {
            return Optional.of(new Route("home", null, null));
        }
        if (SINGLE_PAGES.contains(path.substring(1))) {
            return Optional.of(new Route(path.substring(1), null, null));
        }
        Matcher parts = TABLE_PAGE.matcher(path);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Long id = parts.group(3) == null ? null : Long.valueOf(parts.group(3));
        if (parts.group(1).equals(REQUESTS) && parts.group(4) == null) {
            return Optional.of(
                    new Route(parts.group(2) != null ? "new-request" : id == null ? "requests" : "request", null, id));
        }
        boolean form = parts.group(2) != null || parts.group(4) != null;
        return Optional.of(new Route(form ? "form" : id == null ? "list" : "record", parts.group(1), id));
    }

    public String view() {
        String view = switch (page) {
            case "import-settings" -> "import";
            case "attribute-definition", "value-table" -> "definition";
            default -> page;
        };
        return "/WEB-INF/pages/" + view + ".xhtml";
    }
}
