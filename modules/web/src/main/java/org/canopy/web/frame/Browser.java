package org.canopy.web.frame;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.dto.access.Origin;
import org.canopy.dto.schema.Notation;
import org.omnifaces.util.Faces;
import org.primefaces.PrimeFaces;
import org.primefaces.util.EscapeUtils;

/** What the server tells the browser, and learns from it, besides the page. */
public final class Browser {
    private static final Pattern PATH_AND_QUERY =
            Pattern.compile("(?:https?://[^/]+)?(/(?:[a-z0-9-]+/?)*+)(?:\\?([^#]*))?");

    private Browser() {}

    /** A form posts to the address that its page was loaded with. The one shown has followed the lists since. */
    public static Address addressShown(HttpServletRequest request) {
        return local(requireNonNullElse(request.getHeader("Referer"), ""))
                .filter(address -> address.path().equals(request.getRequestURI())
                        || request.getRequestURI().startsWith("/WEB-INF/"))
                .orElseGet(() -> Address.HOME);
    }

    /** The path and parameters alone, so that no link can send a user on to another server. */
    public static Optional<Address> local(String link) {
        Matcher parts = PATH_AND_QUERY.matcher(link);
        return parts.matches() ? Optional.of(Address.parse(parts.group(1), parts.group(2))) : Optional.empty();
    }

    /** Whether another site has made the browser send a request that can change something. */
    public static boolean isForged(HttpServletRequest request) {
        if (Set.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())) {
            return false;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        // Browsers send the first header only under TLS and to this machine.
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }

    public static Origin originOf(HttpServletRequest request) {
        Object path = requireNonNullElse(
                request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI), request.getRequestURI());
        return new Origin(request.getRemoteAddr(), request.getMethod() + " " + path);
    }

    /** As canopy.js has noted it in a cookie; UTC until then. */
    public static ZoneId zone() {
        String name = Faces.getRequestCookie("canopy-zone");
        return ZoneId.getAvailableZoneIds().contains(name) ? ZoneId.of(name) : ZoneOffset.UTC;
    }

    /** A parameter that a script has sent along with its command. */
    public static Optional<Long> number(String name) {
        return Notation.wholeNumber(requireNonNullElse(Faces.getRequestParameter(name), ""));
    }

    public static void goTo(Address address) {
        Faces.redirect(address.toString());
    }

    public static void reload() {
        goTo(addressShown(Faces.getRequest()));
    }

    /** Calls a function of canopy.js once the page has been updated. */
    public static void call(String function, Object argument) {
        PrimeFaces.current()
                .executeScript("canopy." + function + "('" + EscapeUtils.forJavaScript(argument.toString()) + "')");
    }
}
