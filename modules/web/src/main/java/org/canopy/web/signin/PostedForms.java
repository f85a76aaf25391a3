package org.canopy.web.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;

/**
 * The web server reads a form's fields into memory; only files go to disk. So a form is judged by its length first, and
 * refused in plain text, since the error page would read it too.
 */
final class PostedForms {
    private static final int SMALL_BYTES = 16 * 1024;

    private PostedForms() {}

    /** Says whether it has refused. Only a page behind the sign-in takes more than a small form. */
    static boolean refuses(HttpServletRequest request, HttpServletResponse response, boolean behindSignIn)
            throws IOException {
        long length = request.getContentLengthLong();
        long limit = !behindSignIn ? SMALL_BYTES : hasFiles(request) ? Long.MAX_VALUE : Limits.FILE_BYTES;
        boolean hasBody = request.getHeader("Transfer-Encoding") != null
                || (request.getMethod().equals("POST") && request.getContentType() != null);
        if (length < 0 && hasBody) {
            refuse(request, response, HttpServletResponse.SC_LENGTH_REQUIRED, Phrase.of("frame.formWithoutLength"));
        } else if (length > limit) {
            refuse(
                    request,
                    response,
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                    Phrase.of("frame.formTooLarge", limit / 1024));
        }
        return response.isCommitted();
    }

    static void refuse(HttpServletRequest request, HttpServletResponse response, int status, Phrase cause)
            throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().println(cause.in(request.getLocale()));
        response.flushBuffer();
    }

    static boolean hasFiles(HttpServletRequest request) {
        return requireNonNullElse(request.getContentType(), "").startsWith("multipart/");
    }
}
