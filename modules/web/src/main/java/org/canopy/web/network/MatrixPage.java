package org.canopy.web.network;

import static java.util.stream.Collectors.groupingBy;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Who sends each message and who receives each signal. A click on a cell changes that. */
@Named
@ViewScoped
public class MatrixPage extends AsksForReason {
    private static final int MESSAGES = 20;

    /** A message with its senders, or one of its signals with its receivers. */
    public record Line(boolean message, long id, String name, String detail, List<Long> nodeIds)
            implements Serializable {
        public String table() {
            return message ? "messages" : "signals";
        }

        public String markOf(NodeDto node) {
            return !nodeIds.contains(node.id()) ? "" : message ? "S" : "R";
        }
    }

    private List<NodeDto> nodes = List.of();
    private List<Line> lines = List.of();
    private long total;
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    VariantChoice variants;

    @PostConstruct
    void read() {
        WorkContext context = work.context().at(work.requireBus().place());
        nodes = managers.of(NodeDto.class)
                .page(context, Query.of(variants.filterOn(RecordType.of(NodeDto.class)), new Sort("position", false)))
                .items();
        Filter named = Filter.search(work.address().text("q"));
        Optional<Long> node = work.address().number("node");
        Filter sent = node.map(id -> Filter.equal("senderIds", id)).orElseGet(Filter::everything);
        Filter received = node.map(id -> Filter.equal("receiverIds", id)).orElseGet(Filter::everything);
        Filter shown =
                named.or(new Filter.Linked("messageId", named)).and(received.or(new Filter.Linked("messageId", sent)));
        Page<MessageDto> messages = managers.of(MessageDto.class)
                .page(
                        context,
                        Query.of(
                                        named.and(sent)
                                                .or(new Filter.ReferredBy(SignalDto.class, "messageId", shown))
                                                .and(variants.filterOn(RecordType.of(MessageDto.class))),
                                        new Sort("extended", false),
                                        new Sort("canId", false))
                                .page(first(), MESSAGES));
        Map<Long, List<SignalDto>> signals = managers
                .all(
                        context,
                        RecordType.of(SignalDto.class),
                        Query.of(
                                shown.and(Filter.in(
                                        "messageId",
                                        messages.items().stream()
                                                .map(MessageDto::id)
                                                .toList())),
                                new Sort("position", false)))
                .stream()
                .collect(groupingBy(SignalDto::messageId));
        total = messages.total();
        lines = messages.items().stream()
                .flatMap(message -> Stream.concat(
                        Stream.of(new Line(
                                true,
                                message.id(),
                                message.name(),
                                message.identifier().toString(),
                                message.senderIds())),
                        signals.getOrDefault(message.id(), List.of()).stream()
                                .map(signal -> new Line(false, signal.id(), signal.name(), "", signal.receiverIds()))))
                .toList();
    }

    /** Says whether the node is to be there, so it cannot undo what someone else has done meanwhile. */
    public void mark() {
        boolean ofMessage = "messages".equals(Faces.getRequestParameter("table"));
        try {
            if (ofMessage) {
                mark(managers.of(MessageDto.class), "senderIds");
            } else {
                mark(managers.of(SignalDto.class), "receiverIds");
            }
            refusal = List.of();
            forgetReason();
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(SignalDto.class), e);
        }
        read();
    }

    public List<NodeDto> nodes() {
        return nodes;
    }

    public List<Line> lines() {
        return lines;
    }

    public Phrase range() {
        return Phrase.of(
                "matrix.range", Math.min(total, first() + 1L), Math.min(total, first() + (long) MESSAGES), total);
    }

    public @Nullable Address previous() {
        return first() == 0 ? null : work.address().with("first", Math.max(0, first() - MESSAGES));
    }

    public @Nullable Address next() {
        return first() + MESSAGES >= total ? null : work.address().with("first", first() + MESSAGES);
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    private <D extends Dto> void mark(Manager<D> table, String field) {
        WorkContext context = withReason(work.context());
        D record = table.get(context, Browser.number("record").orElse(0L));
        long nodeId = Browser.number("nodeId").orElse(0L);
        Field nodeIds = table.type().field(field);
        Set<Long> marked = new LinkedHashSet<>(new FieldValue(nodeIds, nodeIds.valueIn(record)).referencedIds());
        if ("true".equals(Faces.getRequestParameter("on"))) {
            marked.add(nodeId);
        } else {
            marked.remove(nodeId);
        }
        table.update(context, record.id(), record.version(), Values.of(field, List.copyOf(marked)));
    }

    private int first() {
        return work.address()
                .number("first")
                .filter(first -> first >= 0 && first <= Limits.MESSAGES)
                .orElse(0L)
                .intValue();
    }
}
