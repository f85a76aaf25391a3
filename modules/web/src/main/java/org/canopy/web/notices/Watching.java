package org.canopy.web.notices;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.notices.WatchManager;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** Whether the user watches the bus or node that the page is about. */
@Named
@RequestScoped
public class Watching {

    private @Nullable List<WatchDto> own;

    @Inject
    Work work;

    @Inject
    WatchManager watches;

    @Inject
    Notices notices;

    public boolean isOn() {
        return !own().isEmpty();
    }

    public void start() {
        watches.watch(work.context(), subject());
        notices.done(Phrase.of(isOfNode() ? "watch.ofNode" : "watch.ofBus"));
        Browser.reload();
    }

    public void stop() {
        own().forEach(watch -> watches.unwatch(work.context(), watch.id()));
        Browser.reload();
    }

    private List<WatchDto> own() {
        if (own == null) {
            own = watches.page(work.context(), Query.of(Filter.like(subject()))).items();
        }
        return own;
    }

    private Values subject() {
        return Values.of("busId", work.requireBus().id())
                .with("nodeId", isOfNode() ? work.route().id() : null);
    }

    private boolean isOfNode() {
        return RecordType.of(NodeDto.class).name().equals(work.route().table());
    }
}
