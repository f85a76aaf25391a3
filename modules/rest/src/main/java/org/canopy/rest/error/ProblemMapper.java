package org.canopy.rest.error;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.rest.request.Call;

/** Answers every failure as a problem. Only phrases reach the client, never an exception's own message. */
@Provider
@ApplicationScoped
public class ProblemMapper implements ExceptionMapper<Throwable> {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class.getName());

    private static final Map<Class<? extends RefusalException>, Integer> STATUS = Map.of(
            ForbiddenException.class, 403,
            NotFoundException.class, 404,
            DuplicateException.class, 409,
            InUseException.class, 409,
            StaleException.class, 412,
            TooLargeException.class, 413,
            InvalidException.class, 422);

    @Inject
    Call call;

    @Override
    public Response toResponse(Throwable failure) {
        // The container wraps what is thrown while a transaction commits.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusalException refusal) {
                return problem(statusOf(refusal), refusal.summary(), refusal.problems())
                        .build();
            } else if (cause instanceof Rejection rejection) {
                return problem(rejection.status(), rejection.summary(), rejection.problems())
                        .build();
            }
        }
        if (failure instanceof WebApplicationException routing
                && routing.getResponse().getStatus() < 500) {
            return unrouted(routing.getResponse());
        }
        UUID incident = UUID.randomUUID();
        LOG.log(Level.SEVERE, failure, () -> "Incident " + incident);
        return problem(500, Phrase.of("api.unexpected", incident), List.of()).build();
    }

    static int statusOf(RefusalException refusal) {
        return requireNonNull(STATUS.get(refusal.getClass()));
    }

    private Response unrouted(Response container) {
        // The container answers OPTIONS by way of an exception.
        if (container.getStatus() < 400) {
            return container;
        }
        String allowed = String.join(", ", new TreeSet<>(container.getAllowedMethods()));
        return switch (container.getStatus()) {
            case 404 -> problem(404, Phrase.of("api.noRoute"), List.of()).build();
            case 405 ->
                problem(405, Phrase.of("api.method", allowed), List.of())
                        .header(HttpHeaders.ALLOW, allowed)
                        .build();
            default ->
                problem(container.getStatus(), Phrase.of("api.malformed"), List.of())
                        .build();
        };
    }

    private Response.ResponseBuilder problem(int status, Phrase detail, List<Problem> errors) {
        return call.answer(status, ProblemDetails.of(status, detail, errors)).type(ProblemDetails.MEDIA_TYPE);
    }
}
