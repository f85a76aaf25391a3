package org.canopy.rest.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.StreamedFile;
import org.canopy.rest.request.PercentEncoding;

/** Users' text in the headers of a download. */
public final class DownloadHeaders {
    static final String NOTICE = "Canopy-Notice";

    /** A proxy such as nginx drops an answer whose headers pass 4 kB. */
    private static final int NOTICE_BYTES = 2_000;

    private DownloadHeaders() {}

    public static Response answer(Download file, Locale locale) {
        StreamingOutput content = file.content()::writeTo;
        Response.ResponseBuilder answer = described(
                Response.ok(content)
                        .header(HttpHeaders.CONTENT_LENGTH, file.content().size()),
                file.name(),
                file.mediaType(),
                file.charset());
        notices(file.notices(), locale).forEach(notice -> answer.header(NOTICE, notice));
        return answer.build();
    }

    public static Response answer(StreamedFile file) {
        StreamingOutput content = file.content()::accept;
        return described(Response.ok(content), file.name(), file.mediaType(), UTF_8)
                .build();
    }

    private static Response.ResponseBuilder described(
            Response.ResponseBuilder answer, String name, String mediaType, Charset charset) {
        MediaType type = MediaType.valueOf(mediaType);
        return answer.type(type.getType().equals("text") ? type.withCharset(charset.name()) : type)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(name));
    }

    /** The name twice, as RFC 6266 advises: in plain ASCII for old clients, and exactly. */
    static String disposition(String fileName) {
        return "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(fileName.replaceAll("[^\\w .()-]", "_"), PercentEncoding.encode(fileName));
    }

    /** As many as fit, and then how many do not. */
    static List<String> notices(List<Phrase> notices, Locale locale) {
        List<String> values = new ArrayList<>();
        int bytes = 0;
        for (Phrase notice : notices) {
            String value = PercentEncoding.encode(notice.in(locale));
            bytes += NOTICE.length() + value.length();
            if (bytes > NOTICE_BYTES) {
                values.add(PercentEncoding.encode(Phrase.of("api.moreNotices", notices.size() - values.size())
                        .in(locale)));
                break;
            }
            values.add(value);
        }
        return values;
    }
}
