package org.canopy.web.vehicles;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.NumberFormat;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.analysis.TimingManager;
import org.canopy.web.analysis.BusFindings;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;

/** A bus's bit rate, load and findings, for a topology. They take a look at the whole bus, so the browser asks for them afterwards. */
@Named
@RequestScoped
public class CapacityFigures {
    @Inject
    Work work;

    @Inject
    TimingManager timings;

    @Inject
    FindingManager findings;

    @Inject
    VariantChoice variants;

    public Phrase capacity() {
        return timings.capacityOf(work.context(), work.requireBus().id(), variants.id())
                .map(bus -> Phrase.of(
                        "topology.capacity",
                        kilobits(bus.bitRate())
                                + (bus.dataBitRate() == bus.bitRate() ? "" : "/" + kilobits(bus.dataBitRate())),
                        NumberFormat.getPercentInstance(work.context().locale()).format(bus.load())))
                .orElse(Phrase.of("topology.noRate"));
    }

    public List<BusFindings.Count> findings() {
        return BusFindings.countsOf(
                findings.count(work.context(), work.requireBus().id(), variants.id()));
    }

    public Address to(String path) {
        return variants.kept(Address.of(path, work.place()));
    }

    private String kilobits(int rate) {
        return NumberFormat.getNumberInstance(work.context().locale()).format(rate / 1000.0);
    }
}
