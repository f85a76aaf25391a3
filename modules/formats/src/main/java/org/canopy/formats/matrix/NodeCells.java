package org.canopy.formats.matrix;

import static org.canopy.formats.matrix.MatrixColumn.MAIN_SENDER;
import static org.canopy.formats.matrix.MatrixColumn.RECEIVERS;
import static org.canopy.formats.matrix.MatrixColumn.SENDERS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.SheetCell;

/** Reads who sends and who receives: from a column for each node, and from lists of names. */
final class NodeCells {
    private static final Pattern SEPARATOR = Pattern.compile("[,;/|，；、\\n\\r]");

    /** Two words that are not one name, as "Body Controller" is. */
    private static final Pattern ABBREVIATIONS = Pattern.compile("[A-Z\\d_]{2,}( +[A-Z][A-Z\\d_]+)+");

    private final KnownNames names;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    NodeCells(MatrixLayout layout, Network stored) {
        KnownNames present = new KnownNames(stored.nodes().stream().map(Node::name));
        layout.nodes().forEach((name, index) -> columns.putIfAbsent(present.spelling(name, true), index));
        names = new KnownNames(Stream.concat(stored.nodes().stream().map(Node::name), columns.keySet().stream()));
    }

    /** Those that have a column. */
    Set<String> nodes() {
        return columns.keySet();
    }

    /** The main one comes first. */
    List<String> senders(MessageRows message, List<String> old) {
        Rows rows = message.rows();
        List<String> senders = new ArrayList<>(after(
                old, named(rows.all(), SENDERS, Words.Mark.SENDS), rows.head().has(SENDERS)));
        MatrixRow main = rows.saying(MAIN_SENDER);
        String first = names.spelling(main.raw(MAIN_SENDER).text(), false);
        senders.sort(Comparator.comparing(node -> !node.equals(first)));
        return senders;
    }

    /** Those that only the message's own rows name. They receive all of its signals. */
    List<String> wholeReceivers(MessageRows message, List<String> senders) {
        List<String> nodes = new ArrayList<>(receiversIn(message.ownRows(), senders));
        if (!nodes.isEmpty()) {
            message.signals().forEach(signal -> nodes.removeAll(receiversIn(signal.all(), senders)));
        }
        return nodes;
    }

    List<String> receivers(Rows signal, List<String> senders, List<String> whole, List<String> old) {
        Set<String> named = receiversIn(signal.all(), senders);
        named.addAll(whole);
        return after(old, named, signal.head().has(RECEIVERS));
    }

    /** A cross stands for a receiver, unless that node is the sender. */
    private Set<String> receiversIn(List<MatrixRow> rows, List<String> senders) {
        Set<String> nodes = named(rows, RECEIVERS, Words.Mark.RECEIVES);
        for (MatrixRow row : rows) {
            marked(row, Words.Mark.CROSS::equals)
                    .filter(node -> !senders.contains(node))
                    .forEach(node -> {
                        nodes.add(node);
                        if (!row.has(SENDERS)) {
                            row.warnings().add(row.line(), "matrix.cross", node);
                        }
                    });
        }
        return nodes;
    }

    private Set<String> named(List<MatrixRow> rows, MatrixColumn list, Words.Mark wanted) {
        Set<String> nodes = new LinkedHashSet<>();
        for (MatrixRow row : rows) {
            row.read(list, this::namesIn).ifPresent(nodes::addAll);
            marked(row, mark -> mark == wanted || mark == Words.Mark.BOTH).forEach(nodes::add);
        }
        return nodes;
    }

    private Stream<String> marked(MatrixRow row, Predicate<Words.Mark> wanted) {
        return columns.entrySet().stream()
                .filter(node -> {
                    SheetCell cell = row.row().cell(node.getValue());
                    return !cell.isBlank()
                            && !Words.isPlaceholder(cell.text())
                            && row.read(node.getValue(), NodeCells::markIn, false)
                                    .filter(wanted)
                                    .isPresent();
                })
                .map(Map.Entry::getKey);
    }

    private static Words.Mark markIn(Cell cell) {
        return Words.mark(cell.text()).orElseThrow(() -> cell.refusal("csv.not-a-choice", "S, R"));
    }

    private List<String> namesIn(Cell cell) {
        return (names.has(cell.text()) ? Stream.of(cell.text()) : SEPARATOR.splitAsStream(cell.text()))
                .flatMap(entry -> {
                    List<String> words = List.of(Cell.trim(entry).split(" +"));
                    boolean several = ABBREVIATIONS
                                    .matcher(Cell.excerpt(Cell.trim(entry)))
                                    .matches()
                            || words.stream().allMatch(names::has);
                    return several && !names.has(entry) ? words.stream() : Stream.of(entry);
                })
                .map(name -> MatrixRow.limited(cell, names.spelling(name, false), Limits.NAME_LENGTH))
                .filter(name -> !name.isEmpty() && !name.equals(Names.NO_NODE))
                .toList();
    }

    /** The old ones that are still named, or that the sheet cannot name, then the new ones. */
    private List<String> after(List<String> old, Set<String> named, boolean listed) {
        return Stream.concat(
                        old.stream().filter(node -> named.contains(node) || !(listed || columns.containsKey(node))),
                        named.stream())
                .distinct()
                .toList();
    }
}
