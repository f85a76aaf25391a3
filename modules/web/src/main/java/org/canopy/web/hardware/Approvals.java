package org.canopy.web.hardware;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.hardware.SoftwareModuleManager;
import org.canopy.web.dialog.Picker;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Row;
import org.canopy.web.presenter.Source;

/** Approves function codes for the software module whose page is open, and withdraws them, through the picker. */
@Named
@ViewScoped
public class Approvals extends AsksForReason {
    private static final String FIELD = "functionCodeIds";

    @Inject
    Work work;

    @Inject
    SoftwareModuleManager modules;

    @Inject
    Picker picker;

    @Inject
    Notices notices;

    public void approve() {
        Filter open =
                new Filter.Not(approved()).and(modules.candidates(modules.type().field(FIELD), Values.NONE));
        pick(open, "approvals.approve", "approvals.approved", (ids, picked) -> ids.addAll(picked));
    }

    public void withdraw() {
        pick(approved(), "approvals.withdraw", "approvals.withdrawn", (ids, picked) -> picked.forEach(ids::remove));
    }

    private interface Step extends BiConsumer<Set<Long>, List<Long>>, Serializable {}

    private void pick(Filter offered, String titleKey, String doneKey, Step step) {
        picker.open(
                Phrase.of(titleKey),
                new Source.Stored(RecordType.of(FunctionCodeDto.class), work.place(), Values.NONE, offered),
                true,
                rows -> {
                    // Read now, since the step concerns only these codes and not what a colleague has approved
                    // meanwhile.
                    SoftwareModuleDto module = module();
                    Set<Long> ids = new LinkedHashSet<>(module.functionCodeIds());
                    step.accept(ids, rows.stream().map(Row::id).toList());
                    try {
                        modules.update(
                                withReason(work.context()),
                                module.id(),
                                module.version(),
                                Values.of(FIELD, List.copyOf(ids)));
                        notices.done(Phrase.of(doneKey, rows.size()));
                    } catch (RefusalException e) {
                        e.causes().forEach(notices::warn);
                    }
                    Browser.reload();
                });
    }

    private Filter approved() {
        return Filter.in("id", module().functionCodeIds());
    }

    private SoftwareModuleDto module() {
        return modules.get(work.context(), requireNonNull(work.route().id()));
    }
}
