package org.canopy.web.history;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canopy.can.diff.Meaning;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.generic.Managers;
import org.canopy.web.cell.Cell;
import org.canopy.web.presenter.ChangeLine;

/** Makes one line of all differences of a record. */
public record ComparedLines(Managers managers, WorkContext context) {
    private static final Set<String> OF_THE_NETWORK = Set.of("buses", "nodes", "messages", "signals");
    private static final Set<String> DECIMALS = Set.of("factor", "offset", "minimum", "maximum", "cycleTimeMs");

    public List<ChangeLine> of(Comparison comparison) {
        return comparison.differences().stream()
                .collect(groupingBy(
                        line -> List.of(line.table(), line.name(), actionOf(line)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(this::lineOf)
                .toList();
    }

    private ChangeLine lineOf(List<DifferenceDto> differences) {
        DifferenceDto first = differences.get(0);
        RecordType<?> table = managers.named(first.table()).orElseThrow().type();
        String name = first.table().equals("signals") && !first.name().contains(" › ")
                ? first.name().replaceFirst("\\.", " › ")
                : first.name();
        ChangeLine line = ChangeLine.of(actionOf(first), table, name, first.recordId(), first.ownerId(), context)
                .with(
                        List.of(),
                        differences.stream()
                                .filter(each -> !each.details().isEmpty()
                                        || (!(each.before() + each.after()).isEmpty()
                                                && !(each.field().isEmpty()
                                                        && each.table().equals("nodes"))))
                                .map(each -> each.details().isEmpty()
                                        ? word(table, each)
                                        : new Cell.Difference("", List.of(), each.details()))
                                .toList(),
                        differences.stream()
                                .map(DifferenceDto::bits)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null))
                .reaching(first.downstream());
        List<String> nodes = differences.stream()
                .flatMap(each -> each.nodes().stream())
                .distinct()
                .toList();
        return differences.stream().anyMatch(DifferenceDto::breaking)
                ? line.breaking((nodes.isEmpty()
                                ? Phrase.of("field.breaking")
                                : Phrase.of("compare.breaks", String.join(", ", nodes)))
                        .in(context.locale()))
                : line;
    }

    private Cell.Difference word(RecordType<?> table, DifferenceDto difference) {
        String name = difference.field();
        Phrase title = name.isEmpty()
                ? Phrase.of(table.has("canId") ? "field.canId" : "compare.bits")
                : table.findField(name).map(Field::title).orElse(Phrase.of("aspect." + name));
        String words = title.in(context.locale());
        return new Cell.Difference(
                words.substring(0, 1).toUpperCase(context.locale()) + words.substring(1),
                textOf(table, name, difference.before()),
                textOf(table, name, difference.after()));
    }

    /** The differences of a network are in the notation of its file. */
    private List<String> textOf(RecordType<?> table, String field, String text) {
        Wording wording = new Wording(context.languages(), Labels.NONE);
        Optional<Field> known =
                table.findField(field).filter(any -> OF_THE_NETWORK.contains(table.name()) && !text.isEmpty());
        return known.filter(each -> DECIMALS.contains(field) || each.kind() == Kind.FLAG)
                .map(each -> wording.lines(
                        each, each.kind() == Kind.FLAG ? (Object) Boolean.valueOf(text) : new BigDecimal(text)))
                .orElse(text.isEmpty() ? List.of() : List.of(text));
    }

    private static Action actionOf(DifferenceDto difference) {
        return !difference.field().isEmpty()
                ? Action.UPDATED
                : difference.change() == Meaning.ADDED ? Action.CREATED : Action.DELETED;
    }
}
