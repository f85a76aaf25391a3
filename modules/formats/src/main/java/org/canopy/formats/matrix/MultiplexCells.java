package org.canopy.formats.matrix;

import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXING;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXOR;
import static org.canopy.formats.matrix.MatrixColumn.SELECTORS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLines;
import org.canopy.can.network.ValueRange;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;

/** What a row says about multiplexing. */
record MultiplexCells(boolean multiplexor, List<Selector> selectors, int descriptionStart) {
    private static final Pattern MARK = Pattern.compile("(?i)multiplexor|multiplexer|mux|switch|m");
    private static final Pattern SELECTED = Pattern.compile("m?(0[xX]\\p{XDigit}{1,16}|\\d{1,19})(?:\\.0)?(M)?");

    /** canmatrix puts it before the description. */
    private static final Pattern MODE = Pattern.compile("Mode Signal: ?|Mode (\\d{1,19}):");

    /** Selectors that do not name their multiplexor have an empty name. */
    static MultiplexCells in(Rows rows, Signal old) {
        MatrixRow row = rows.head();
        if (row.layout().formOf(START_BIT) == Form.CANMATRIX) {
            Matcher mode = MODE.matcher(
                    rows.saying(SIGNAL_DESCRIPTION).raw(SIGNAL_DESCRIPTION).text());
            return mode.lookingAt()
                    ? new MultiplexCells(
                            mode.group(1) == null, mode.group(1) == null ? List.of() : at(mode.group(1)), mode.end())
                    : new MultiplexCells(false, List.of(), 0);
        }
        MultiplexCells marked = row.read(MULTIPLEXING, new MultiplexCells(false, List.of(), 0), MultiplexCells::marked)
                .orElse(new MultiplexCells(old.multiplexor(), old.selectors(), 0));
        return new MultiplexCells(
                MARK.matcher(row.word(MULTIPLEXOR)).matches()
                        || row.flag(MULTIPLEXOR).orElse(marked.multiplexor()),
                row.read(SELECTORS, List.<Selector>of(), Lines::selectors).orElse(marked.selectors()),
                0);
    }

    /** With each multiplexor named as its signal is. */
    static List<Signal> linked(List<Signal> signals) {
        String main = signals.stream()
                .filter(signal -> signal.multiplexor() && signal.selectors().isEmpty())
                .map(Signal::name)
                .findFirst()
                .orElse("");
        KnownNames names =
                new KnownNames(signals.stream().filter(Signal::multiplexor).map(Signal::name));
        return signals.stream()
                .map(signal -> signal.withSelectors(signal.selectors().stream()
                        .map(selector -> new Selector(
                                selector.multiplexor().isEmpty() ? main : names.spelling(selector.multiplexor(), true),
                                selector.values()))
                        .toList()))
                .toList();
    }

    private static MultiplexCells marked(Cell cell) {
        String text = Cell.trim(cell.text());
        Matcher selected = SELECTED.matcher(text);
        return MARK.matcher(text).matches()
                ? new MultiplexCells(true, List.of(), 0)
                : selected.matches()
                        ? new MultiplexCells(selected.group(2) != null, at(selected.group(1)), 0)
                        : new MultiplexCells(false, Lines.selectors(cell), 0);
    }

    private static List<Selector> at(String value) {
        return List.of(
                new Selector("", List.of(ValueRange.of(ValueLines.number(value).toBigInteger()))));
    }
}
