package org.canopy.web.layout;

import static java.util.stream.Collectors.toMap;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Map;
import java.util.regex.Pattern;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.network.SignalManager;
import org.canopy.web.dialog.Picker;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Row;
import org.canopy.web.presenter.Source;
import org.omnifaces.util.Faces;

/** Moves or copies the signals that are selected in a grid to a message that the user picks. */
@Named
@ViewScoped
public class SignalTransfer implements Serializable {
    @Inject
    Work work;

    @Inject
    SignalManager signals;

    @Inject
    Picker picker;

    @Inject
    Notices notices;

    /** The browser names the signals as {@code id:version}. */
    public void pickTarget(AsksForReason grid) {
        boolean asCopies = Boolean.parseBoolean(Faces.getRequestParameter("copies"));
        Map<Long, Integer> versions = Pattern.compile("(\\d{1,18}):(\\d{1,9})")
                .matcher(Faces.getRequestParameter("signals"))
                .results()
                .collect(toMap(
                        pair -> Long.valueOf(pair.group(1)),
                        pair -> Integer.valueOf(pair.group(2)),
                        (first, again) -> first));
        Filter others = new Filter.Not(Filter.equal("id", work.route().id()));
        picker.open(
                Phrase.of(asCopies ? "layout.copyTo" : "layout.moveTo"),
                new Source.Stored(RecordType.of(MessageDto.class), work.place(), Values.NONE, others),
                false,
                rows -> {
                    Row target = rows.get(0);
                    try {
                        signals.place(grid.withReason(work.context()), versions, target.id(), asCopies);
                        notices.done(Phrase.of(
                                asCopies ? "layout.copied" : "layout.moved", versions.size(), target.label()));
                        Browser.goTo(LayoutLinks.to(target.id(), null, work.place()));
                    } catch (RefusalException e) {
                        e.causes().forEach(notices::warn);
                        Browser.reload();
                    }
                });
    }
}
