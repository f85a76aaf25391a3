package org.canopy.managers.handbook;

import static j2html.TagCreator.caption;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.wbr;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.canopy.can.frame.BitGrid;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.text.Phrase;

/** A message's layout as tables, one for each set of signals that its multiplexors select. */
record GridPictures(Message message, Locale locale) {
    private static final int COLOURS = 8;
    private static final Pattern WORD_START = Pattern.compile("(?<=_)|(?<=\\p{Ll})(?=\\p{Lu})");

    DomContent all() {
        return message.signals().isEmpty()
                ? text("")
                : div(Lazily.each(BitGrid.allOf(message), this::picture)).withClass("grids");
    }

    private DomContent picture(BitGrid grid) {
        String selection = grid.switches().stream()
                .map(each -> message.signals().get(each.signal()).name() + " = " + each.value())
                .collect(joining(", "));
        return table(
                        selection.isEmpty() ? text("") : caption(selection),
                        thead(tr(
                                th(Phrase.of("layout.byte").in(locale)),
                                each(List.of(7, 6, 5, 4, 3, 2, 1, 0), bit -> th(bit.toString())))),
                        tbody(Lazily.each(
                                grid.rows(),
                                row -> each(
                                        IntStream.range(0, row.lanes()).boxed().toList(), lane -> lane(row, lane)))))
                .withClass("grid");
    }

    private DomContent lane(BitGrid.Row row, int lane) {
        List<DomContent> cells = new ArrayList<>(List.of(th(lane == 0 ? Integer.toString(row.index()) : "")));
        Map<Integer, BitGrid.Piece> byHighBit = row.pieces().stream()
                .filter(piece -> piece.lane() == lane)
                .collect(toMap(BitGrid.Piece::high, Function.identity()));
        for (int bit = 7; bit >= 0; ) {
            BitGrid.Piece piece = byHighBit.get(bit);
            cells.add(piece == null ? td() : cell(piece));
            bit -= piece == null ? 1 : piece.width();
        }
        return tr().with(cells).withCondClass(row.outside(), "outside");
    }

    private DomContent cell(BitGrid.Piece piece) {
        Signal signal = message.signals().get(piece.signal());
        boolean ends = signal.bits().length() > 1;
        return td(breakable(signal.name()))
                .attr("colspan", piece.width())
                .withTitle(signal.name())
                .withClass("c" + piece.signal() % COLOURS + (ends && piece.msb() ? " msb" : "")
                        + (ends && piece.lsb() ? " lsb" : "") + (piece.overlaps() ? " overlaps" : ""));
    }

    /** A name that is wider than its bits breaks between its words. */
    private static DomContent breakable(String name) {
        return each(WORD_START.splitAsStream(name).toList(), word -> each(text(word), wbr()));
    }
}
