package org.canopy.rest.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.util.Base64;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Channel;
import org.canopy.managers.access.SignInManager;
import org.canopy.rest.access.Credentials.Scheme;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;

/** Finds out who calls, from the Authorization header alone. A cookie counts for nothing, so no page can forge a call. */
@Provider
@ApplicationScoped
public class Authentication implements ContainerRequestFilter, ContainerResponseFilter {
    private static final String CHALLENGE = Authentication.class.getName();

    @Context
    ResourceInfo route;

    @Inject
    SignInManager signIn;

    @Inject
    Call call;

    @Override
    public void filter(ContainerRequestContext request) {
        Credentials declared = route.getResourceMethod().getAnnotation(Credentials.class);
        Scheme scheme = declared == null ? Scheme.BEARER : declared.value();
        if (scheme == Scheme.NONE) {
            return;
        }
        boolean basic = scheme == Scheme.BASIC;
        request.setProperty(CHALLENGE, basic ? "Basic realm=\"Canopy\", charset=\"UTF-8\"" : "Bearer realm=\"Canopy\"");
        Actor actor = credentials(scheme)
                .flatMap(basic ? this::byPassword : secret -> signIn.byToken(secret, call.origin()))
                .orElseThrow(() -> new Rejection(401, Phrase.of(basic ? "api.needsPassword" : "api.needsToken")));
        call.workIn(signIn.contextOf(actor, call.locale(), Channel.API).from(call.origin()));
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() == 401) {
            response.getHeaders().putSingle(HttpHeaders.WWW_AUTHENTICATE, request.getProperty(CHALLENGE));
        }
    }

    private Optional<String> credentials(Scheme scheme) {
        return call.header(HttpHeaders.AUTHORIZATION)
                .map(header -> header.split(" +", 2))
                .filter(parts -> parts.length == 2 && parts[0].equalsIgnoreCase(scheme.name()))
                .map(parts -> parts[1]);
    }

    private Optional<Actor> byPassword(String base64) {
        String[] parts;
        try {
            parts = new String(Base64.getDecoder().decode(base64), UTF_8).split(":", 2);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        return parts.length == 2 ? signIn.byPassword(parts[0], parts[1], call.origin()) : Optional.empty();
    }
}
