package org.canopy.web.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Supplier;
import org.canopy.can.text.Phrase;

/**
 * The web server reads a form's fields into memory; only files go to disk. So a form is judged by its length first, and
 * refused in plain text, since the error page would read it too.
 */
final class PostedForms {
    /** Of a form without its files. A page keeps what was typed into it, and a session keeps many pages. */
    static final int TEXT_BYTES = 5 * 1024 * 1024;

    private static final int SMALL_BYTES = 16 * 1024;

    private PostedForms() {}

    /** Says whether it has refused. Only a page behind the sign-in takes more than a small form. */
    static boolean refuses(
            HttpServletRequest request, HttpServletResponse response, boolean behindSignIn, Supplier<Locale> language)
            throws IOException {
        long length = request.getContentLengthLong();
        long limit = !behindSignIn ? SMALL_BYTES : hasFiles(request) ? Long.MAX_VALUE : TEXT_BYTES;
        boolean hasBody = request.getHeader("Transfer-Encoding") != null
                || (request.getMethod().equals("POST") && request.getContentType() != null);
        if (length < 0 && hasBody) {
            refuse(
                    response,
                    HttpServletResponse.SC_LENGTH_REQUIRED,
                    Phrase.of("frame.formWithoutLength").in(language.get()));
        } else if (length > limit) {
            refuse(
                    response,
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                    tooLarge(limit).in(language.get()));
        }
        return response.isCommitted();
    }

    static Phrase tooLarge(long limit) {
        return Phrase.of("frame.formTooLarge", limit / 1024);
    }

    /** The header tells requests.js that the text is Canopy's own, and that the command has not run. */
    static void refuse(HttpServletResponse response, int status, String cause) throws IOException {
        response.setHeader("Canopy-Refused", "true");
        response.setStatus(status);
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().println(cause);
        response.flushBuffer();
    }

    static boolean hasFiles(HttpServletRequest request) {
        return requireNonNullElse(request.getContentType(), "").startsWith("multipart/");
    }
}
