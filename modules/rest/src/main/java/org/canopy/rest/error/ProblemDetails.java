package org.canopy.rest.error;

import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.error.Problem;

/** A failure as RFC 9457 writes it. There is always at least one error, so that a script needs only one way to report. */
public record ProblemDetails(String type, Phrase title, int status, Phrase detail, List<Problem> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDetails of(int status, Phrase detail, List<Problem> errors) {
        String title = "api.status." + status;
        return new ProblemDetails(
                "about:blank",
                Phrase.of(Phrasebook.of(Locale.ENGLISH).has(title) ? title : "api.status.other"),
                status,
                detail,
                errors.isEmpty() ? List.of(new Problem(null, 0, detail)) : errors);
    }
}
