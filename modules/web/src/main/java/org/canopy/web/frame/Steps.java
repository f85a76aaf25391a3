package org.canopy.web.frame;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets each step of a page run once. A browser that gets no answer cannot know whether its command arrived, so requests.js
 * numbers them, and goes on to the next number only when it has an answer. A number that has run gets its answer again.
 */
@Named
@SessionScoped
public class Steps implements Serializable {

    /** The page, its step, the attempt at that, and its {@link Purpose}. */
    private static final Pattern STEP =
            Pattern.compile("([\\w-]{1,80}) (\\d{1,9}) (\\d{1,9}) (COMMAND|READING|INQUIRY)");

    private enum Purpose {
        COMMAND,
        /** It changes nothing, and may run twice. */
        READING,
        /** The page was left without an answer, and the next one asks for it. A step that has not run by now never will. */
        INQUIRY
    }

    /** As many as the session keeps views of. */
    private static final int PAGES = 40;

    public interface Handler {
        void handle(HttpServletResponse response) throws IOException, ServletException;
    }

    private final Map<String, Page> pages = new LinkedHashMap<>(PAGES, 1, true);
    private final String id = UUID.randomUUID().toString();

    /** The names of this session's pages begin with it. Whether a step of any other page has run is not known here. */
    public String id() {
        return id;
    }

    public void once(HttpServletRequest request, HttpServletResponse response, Handler handler)
            throws IOException, ServletException {
        Matcher step = STEP.matcher(requireNonNullElse(request.getHeader("Canopy-Step"), ""));
        if (step.matches() && step.group(1).startsWith(id)) {
            pageOf(step.group(1))
                    .answer(
                            Integer.parseInt(step.group(2)),
                            step.group(3),
                            Purpose.valueOf(step.group(4)),
                            response,
                            handler);
        } else {
            handler.handle(response);
        }
    }

    private synchronized Page pageOf(String name) {
        Page page = pages.computeIfAbsent(name, first -> new Page());
        if (pages.size() > PAGES) {
            pages.remove(pages.keySet().iterator().next());
        }
        return page;
    }

    private static final class Page implements Serializable {
        private int lastStep = -1;
        private @Nullable KeptAnswer lastAnswer;

        /** A retry waits here while the first attempt is still at work. */
        synchronized void answer(
                int step, String attempt, Purpose purpose, HttpServletResponse response, Handler handler)
                throws IOException, ServletException {
            if (step < lastStep) {
                // It was held up on its way, and the page has long gone on.
                response.setStatus(HttpServletResponse.SC_CONFLICT);
            } else if (step == lastStep && lastAnswer != null) {
                lastAnswer.sendTo(response);
            } else if (purpose == Purpose.INQUIRY) {
                lastStep = Integer.MAX_VALUE;
                response.setStatus(HttpServletResponse.SC_NO_CONTENT);
            } else if (purpose == Purpose.COMMAND) {
                lastAnswer = KeptAnswer.of(handler, response, attempt);
                lastStep = step;
                lastAnswer.sendTo(response);
            } else {
                handler.handle(response);
            }
        }
    }
}
