package org.canopy.web.analysis;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.canopy.can.timing.Verdict;
import org.canopy.dto.access.Place;
import org.canopy.dto.analysis.BitRateChoice;
import org.canopy.dto.analysis.BusTiming;
import org.canopy.dto.analysis.MessageTiming;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.TimingManager;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Bulky;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;

/** Load and response times, at the bus's bit rates or at those in the address. */
@Named
@ViewScoped
public class TimingPage implements Serializable {
    private static final RecordType<BitRateChoice> CHOICE = RecordType.of(BitRateChoice.class);

    private final Bulky<BusTiming> timing = new Bulky<>();
    private FieldSet fields;
    private DataPresenter list;

    @Inject
    Work work;

    @Inject
    TimingManager timings;

    @Inject
    Forms forms;

    @Inject
    Presenters presenters;

    @Inject
    VariantChoice variants;

    @PostConstruct
    void open() {
        Values whatIf = Values.NONE;
        for (Field field : CHOICE.fields()) {
            whatIf = whatIf.with(
                    field.name(),
                    work.address()
                            .number(field.name())
                            .filter(rate -> rate > 0 && rate <= Integer.MAX_VALUE)
                            .map(Long::intValue)
                            .orElse(null));
        }
        BusTiming found = timings.of(work.context(), work.requireBus().id(), variants.id(), whatIf);
        timing.set(found, found.messages().size());
        fields = forms.fieldSet(CHOICE, CHOICE.fields(), whatIf);
        Place place = work.place();
        list = presenters.create(
                Presenters.MAIN,
                Source.Computed.of(MessageTiming.class, timing().messages())
                        .leadingTo(line -> Address.ofRecord(RecordType.of(MessageDto.class), line.messageId(), place)),
                Use.PAGE);
    }

    public void recalculate() {
        fields.submit(whatIf -> {
                    timings.of(work.context(), work.requireBus().id(), whatIf);
                    return presenters
                            .address()
                            .with("bitRate", whatIf.get("bitRate"))
                            .with("dataBitRate", whatIf.get("dataBitRate"));
                })
                .ifPresent(Browser::goTo);
    }

    public BusTiming timing() {
        return timing.require();
    }

    public Phrase rates() {
        return timing().dataBitRate() == timing().bitRate()
                ? Phrase.of("timing.atRate", timing().bitRate())
                : Phrase.of("timing.atRates", timing().bitRate(), timing().dataBitRate());
    }

    public long analysed() {
        return timing().messages().stream()
                .filter(line -> line.verdict().isAnalysed())
                .count();
    }

    public long late() {
        return analysed()
                - timing().messages().stream()
                        .filter(line -> line.verdict() == Verdict.MET)
                        .count();
    }

    public Phrase verdict() {
        return analysed() == 0
                ? Phrase.of("timing.nothing")
                : timing().overloaded()
                        ? Phrase.of("timing.overloaded", late(), analysed())
                        : late() > 0 ? Phrase.of("timing.late", late(), analysed()) : Phrase.of("timing.allMet");
    }

    public String percent(double share) {
        return String.format(work.context().locale(), "%.1f %%", 100 * share);
    }

    public String chart() {
        return Charts.ofDeadlines(timing().messages(), work.context().locale());
    }

    public FieldSet fields() {
        return fields;
    }

    public DataPresenter list() {
        return list;
    }
}
