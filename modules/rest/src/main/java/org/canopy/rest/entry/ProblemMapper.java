package org.canopy.rest.entry;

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
import java.util.Set;
import java.util.TreeSet;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.LockedException;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.ReviewRequiredException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.error.StateException;
import org.canopy.dto.error.ThrottledException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.managers.setup.Incidents;
import org.canopy.rest.error.ProblemDetails;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;

/** Answers every failure as a problem. Only phrases reach the client, never an exception's own message. */
@Provider
@ApplicationScoped
public class ProblemMapper implements ExceptionMapper<Throwable> {
    static final Map<Class<? extends RefusalException>, Integer> STATUS = Map.ofEntries(
            Map.entry(ForbiddenException.class, 403),
            Map.entry(NotFoundException.class, 404),
            Map.entry(DuplicateException.class, 409),
            Map.entry(InUseException.class, 409),
            Map.entry(MergeConflictException.class, 409),
            Map.entry(ReviewRequiredException.class, 409),
            Map.entry(StateException.class, 409),
            Map.entry(StaleException.class, 412),
            Map.entry(TooLargeException.class, 413),
            Map.entry(InvalidException.class, 422),
            Map.entry(LockedException.class, 423),
            Map.entry(ThrottledException.class, 429),
            Map.entry(BusyException.class, 503));

    @Inject
    Call call;

    @Override
    public Response toResponse(Throwable failure) {
        if (failure instanceof WebApplicationException routing
                && routing.getResponse().getStatus() < 500) {
            return unrouted(routing.getResponse());
        }
        return answer(describe(failure)).build();
    }

    static ProblemDetails describe(Throwable failure) {
        // The container wraps what is thrown while a transaction commits.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusalException refusal) {
                return ProblemDetails.of(
                        requireNonNull(STATUS.get(refusal.getClass())), refusal.summary(), refusal.problems());
            } else if (cause instanceof Rejection rejection) {
                return ProblemDetails.of(rejection.status(), rejection.summary(), rejection.problems());
            }
        }
        return Incidents.isOutage(failure)
                ? ProblemDetails.of(503, Phrase.of("refusal.outage"), List.of())
                : ProblemDetails.of(500, Phrase.of("api.unexpected", Incidents.report(failure)), List.of());
    }

    private Response unrouted(Response container) {
        int status = container.getStatus();
        // The container answers OPTIONS by way of an exception.
        if (status < 400) {
            return container;
        }
        Set<String> allowed = new TreeSet<>(container.getAllowedMethods());
        Phrase detail = switch (status) {
            case 404 -> Phrase.of("api.noRoute");
            case 405 -> Phrase.of("api.method", String.join(", ", allowed));
            default -> Phrase.of("api.malformed");
        };
        return answer(ProblemDetails.of(status, detail, List.of()))
                .allow(status == 405 ? allowed : null)
                .build();
    }

    private Response.ResponseBuilder answer(ProblemDetails problem) {
        return call.answer(problem.status(), problem)
                .type(ProblemDetails.MEDIA_TYPE)
                .header(HttpHeaders.RETRY_AFTER, problem.status() == 503 ? BusyException.RETRY_SECONDS : null);
    }
}
