package org.canopy.web.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterOutputStream;

/** The answer to a page's command, which can be sent again. It waits in the session, so it is compressed. */
final class KeptAnswer implements Serializable {

    /** Headers with such a name are for Canopy's scripts, and so are part of the answer. */
    private static final String OWN_HEADER = "Canopy-";

    private final Map<String, String> headers;
    private final byte[] body;

    private KeptAnswer(Map<String, String> headers, byte[] body) {
        this.headers = headers;
        this.body = body;
    }

    /** Nothing is sent yet, so a broken connection cannot come between the work and keeping its answer. */
    static KeptAnswer of(Steps.Handler handler, HttpServletResponse response, String attempt)
            throws IOException, ServletException {
        Recording recording = new Recording(response);
        handler.handle(recording);
        response.setHeader("Canopy-Attempt", attempt);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (OutputStream compressing = new DeflaterOutputStream(body)) {
            compressing.write(recording.text.toString().getBytes(UTF_8));
        }
        return new KeptAnswer(
                response.getHeaderNames().stream()
                        .filter(name -> name.startsWith(OWN_HEADER))
                        .collect(toMap(name -> name, response::getHeader)),
                body.toByteArray());
    }

    void sendTo(HttpServletResponse response) throws IOException {
        headers.forEach(response::setHeader);
        response.setContentType("text/xml;charset=UTF-8");
        try (OutputStream expanding = new InflaterOutputStream(response.getOutputStream())) {
            expanding.write(body);
        }
    }

    private static final class Recording extends HttpServletResponseWrapper {
        private final CharArrayWriter text = new CharArrayWriter();

        Recording(HttpServletResponse response) {
            super(response);
        }

        @Override
        public PrintWriter getWriter() {
            return new PrintWriter(text);
        }

        @Override
        public void flushBuffer() {}

        @Override
        public void resetBuffer() {
            text.reset();
        }

        @Override
        public void reset() {
            super.reset();
            resetBuffer();
        }
    }
}
