package org.canopy.web.frame;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.text.Phrase;

/** Short messages for the next page that the user sees. They outlive a redirect. */
@Named
@SessionScoped
public class Notices implements Serializable {
    public record Notice(boolean good, Phrase text) implements Serializable {}

    private final List<Notice> waiting = new ArrayList<>();

    public synchronized void done(Phrase text) {
        // What has been done comes before the warnings about it.
        waiting.add((int) waiting.stream().filter(Notice::good).count(), new Notice(true, text));
    }

    public synchronized void warn(Phrase text) {
        waiting.add(new Notice(false, text));
    }

    public synchronized List<Notice> take() {
        List<Notice> taken = List.copyOf(waiting);
        waiting.clear();
        return taken;
    }
}
