package org.canopy.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.access.Origin;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.Content;
import org.canopy.managers.capacity.Workload;
import org.canopy.managers.generic.Managers;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.json.ToJson;
import org.jspecify.annotations.Nullable;

/** The request that is being answered: who sent it, in which language, and what it carries. */
@RequestScoped
public class Call {
    public static final String CHANGE_REASON = "Change-Reason";

    @Inject
    HttpServletRequest request;

    @Inject
    Managers managers;

    private @Nullable WorkContext context;

    public void workIn(WorkContext context) {
        this.context = context.because(header(CHANGE_REASON)
                .map(reason -> PercentEncoding.decode(CHANGE_REASON, reason))
                .orElse(""));
    }

    public WorkContext context() {
        return requireNonNull(context, "The route asks for no credentials");
    }

    public Origin origin() {
        return new Origin(request.getRemoteAddr(), request.getMethod() + " " + request.getRequestURI());
    }

    public Locale locale() {
        return header(HttpHeaders.ACCEPT_LANGUAGE).map(Call::bestLanguage).orElse(Locale.ENGLISH);
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** From the address alone. The servlet's own parameters would eat a body that is labelled as a form. */
    public Parameters parameters() {
        return Parameters.of(requireNonNullElse(request.getQueryString(), ""));
    }

    /** The body as a file, which is not in memory. */
    public Content file() {
        return body(Limits.FILE_BYTES, TooLargeException::new);
    }

    public ObjectNode json() {
        header(HttpHeaders.CONTENT_TYPE).ifPresent(JsonBody::requireReadable);
        Content body = body(JsonBody.BYTES, JsonBody::tooLarge);
        Workload.expectText(body.size());
        return JsonBody.parse(body.bytes());
    }

    public JsonNode toJson(Object value) {
        Map<Long, Definitions> definitions = new HashMap<>();
        return new ToJson(
                        locale(),
                        busId -> definitions.computeIfAbsent(busId, first -> managers.definitionsOf(context(), busId)))
                .of(value);
    }

    public Response.ResponseBuilder answer(int status, Object body) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON)
                .entity(toJson(body).toString().getBytes(UTF_8));
    }

    /** One that announces a length past the limit is not even read. */
    private Content body(int limit, Supplier<RuntimeException> tooLarge) {
        if (request.getContentLengthLong() > limit) {
            throw tooLarge.get();
        }
        try {
            return Workload.receive(request.getInputStream(), limit, tooLarge);
        } catch (IOException e) {
            throw new Rejection(400, Phrase.of("api.bodyCutOff"));
        }
    }

    private static Locale bestLanguage(String accepted) {
        try {
            return requireNonNullElse(
                    Locale.lookup(Locale.LanguageRange.parse(accepted), Phrasebook.LANGUAGES), Locale.ENGLISH);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Locale.ENGLISH;
        }
    }
}
