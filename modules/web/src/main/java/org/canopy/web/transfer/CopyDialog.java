package org.canopy.web.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.CopyPlan;
import org.canopy.dto.transfer.CopyRequest;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.transfer.CopyManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Targets;
import org.jspecify.annotations.Nullable;

/** Copies records or a whole bus to another bus. The preview is made anew after each decision. */
@Named
@ViewScoped
public class CopyDialog extends AsksForReason {
    private static final RecordType<CopyRequest> REQUEST = RecordType.of(CopyRequest.class);

    private final Map<List<Object>, Decision> decisions = new LinkedHashMap<>();
    private @Nullable Targets chosen;
    private List<CopyTargets.Target> targets = List.of();
    private String target = "";
    private String name = "";
    private boolean ownSlots;
    private @Nullable CopyPlan plan;
    private List<CopyLine> lines = List.of();
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    CopyManager copies;

    @Inject
    CopyTargets copyTargets;

    @Inject
    Notices notices;

    public void open(Targets records) {
        chosen = records;
        targets = copyTargets.besides(sourceId());
        target = "";
        name = "";
        forgetReason();
        back();
    }

    public @Nullable Targets chosen() {
        return chosen;
    }

    public List<CopyTargets.Target> targets() {
        return targets;
    }

    public boolean toNewBus() {
        return place().siteId() != null;
    }

    public @Nullable CopyPlan plan() {
        return plan;
    }

    /** Those that need a decision come first. */
    public List<CopyLine> lines() {
        return lines;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public void back() {
        decisions.clear();
        ownSlots = false;
        plan = null;
        lines = List.of();
        refusal = List.of();
    }

    public void preview() {
        noteDecisions();
        try {
            plan = copies.preview(work.context(), sourceId(), request());
            refusal = plan.obstacles();
            // Once shown, a line keeps its place.
            List<List<Object>> shown =
                    lines.stream().map(line -> keyOf(line.item())).toList();
            Map<List<Object>, Integer> places =
                    IntStream.range(0, shown.size()).boxed().collect(toMap(shown::get, Function.identity()));
            lines = plan.items().stream()
                    .sorted(Comparator.<CopyItem, Integer>comparing(
                                    item -> places.getOrDefault(keyOf(item), Integer.MAX_VALUE))
                            .thenComparing(CopyItem::standing)
                            .thenComparing(item -> !item.chosen()))
                    .map(item -> new CopyLine(
                            item,
                            managers.named(item.table()).orElseThrow().type().singular()))
                    .collect(Collectors.toCollection(ArrayList::new));
        } catch (RefusalException e) {
            refusal = Refusals.explain(REQUEST, e);
        }
    }

    public void resolveConflicts(Resolution resolution) {
        lines.stream()
                .filter(line -> line.item().standing() != CopyItem.Standing.NEW
                        && line.item().standing() != CopyItem.Standing.IDENTICAL)
                .forEach(line -> line.setResolution(resolution));
        preview();
    }

    public boolean conflicting() {
        return lines.stream().anyMatch(line -> line.item().standing() == CopyItem.Standing.DIFFERENT);
    }

    public void confirm() {
        noteDecisions();
        try {
            CopyPlan done = copies.copy(
                    withReason(work.context()),
                    sourceId(),
                    request(),
                    PreviewToken.of(requireNonNull(plan).plan()));
            notices.done(Phrase.of(
                    "copyTo.done",
                    done.items().stream()
                            .filter(item ->
                                    item.resolution() != Resolution.SKIP && item.resolution() != Resolution.LEAVE_OUT)
                            .count()));
            Place there = new Place(null, done.targetBusId());
            RecordType<?> type = requireNonNull(chosen).type();
            Browser.goTo(
                    type.has("busId")
                            ? Address.ofList(type, there)
                            : Address.ofRecord(type, requireNonNull(done.targetBusId()), there));
        } catch (RefusalException e) {
            preview();
            refusal = Refusals.explain(REQUEST, e);
        }
    }

    private Values request() {
        Targets records = requireNonNull(chosen);
        return Values.of("table", records.type().name())
                .with("ids", List.copyOf(records.versions().keySet()))
                .with("targetBusId", place().busId())
                .with("siteId", place().siteId())
                .with("name", toNewBus() ? name.strip() : null)
                .with("decisions", List.copyOf(decisions.values()))
                .with("ownSlots", ownSlots);
    }

    /** What the user has left as it was offered may change with their other decisions. */
    private void noteDecisions() {
        lines.stream().filter(CopyLine::isDecided).forEach(line -> decisions.put(keyOf(line.item()), line.decision()));
    }

    private Place place() {
        return Address.parse("/", target).place();
    }

    private long sourceId() {
        return requireNonNull(requireNonNull(chosen).place().busId());
    }

    private static List<Object> keyOf(CopyItem item) {
        return List.of(item.table(), item.id());
    }

    public String getTarget() {
        return target;
    }

    public void setTarget(@Nullable String target) {
        this.target = requireNonNullElse(target, "");
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isOwnSlots() {
        return ownSlots;
    }

    public void setOwnSlots(boolean ownSlots) {
        this.ownSlots = ownSlots;
    }
}
