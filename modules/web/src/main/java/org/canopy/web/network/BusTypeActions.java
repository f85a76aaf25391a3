package org.canopy.web.network;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.network.BusTypeManager;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;

@Named
@RequestScoped
public class BusTypeActions {
    @Inject
    Work work;

    @Inject
    BusTypeManager types;

    @Inject
    Notices notices;

    /** Whether the catalog is empty. */
    public boolean lacking() {
        return types.count(work.everywhere(), Filter.everything()) == 0;
    }

    public void addUsual() {
        try {
            List<BusTypeDto> added = types.addUsual(work.context());
            notices.done(
                    added.isEmpty()
                            ? Phrase.of("busTypes.hasUsual")
                            : Phrase.of(
                                    "busTypes.added",
                                    added.stream().map(BusTypeDto::name).collect(joining(", "))));
        } catch (RefusalException e) {
            e.causes().forEach(notices::warn);
        }
        Browser.reload();
    }
}
