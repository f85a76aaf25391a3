package org.canopy.managers.analysis;

import java.util.List;
import java.util.Locale;
import org.canopy.can.frame.Sample;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.text.Phrase;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetWriter;

/** Writes a log's values as they come, one in each row. */
final class LogSheet {
    private static final List<String> HEADINGS = List.of(
            "field.second",
            "field.log-lines.channel",
            "field.canId",
            "field.messageId",
            "field.signalId",
            "field.raw",
            "field.value",
            "field.unit",
            "field.valueLabel");

    private final LogDecoder decoder;
    private final SheetWriter out;
    private final Locale locale;

    LogSheet(LogDecoder decoder, SheetWriter out, Locale locale) {
        this.decoder = decoder;
        this.out = out;
        this.locale = locale;
        out.sheet(
                "",
                HEADINGS.stream()
                        .map(key -> SheetWriter.Heading.of(Phrase.of(key).in(locale)))
                        .toList());
    }

    void add(LoggedFrame frame) {
        decoder.codecOf(frame).filter(codec -> decoder.covers(frame)).ifPresent(codec -> {
            for (Sample sample : decoder.chosenAmong(codec.decode(frame.data()), codec)) {
                out.row(List.of(
                        SheetCell.of(frame.seconds()),
                        SheetCell.of(frame.channel()),
                        SheetCell.of(frame.id().toString()),
                        SheetCell.of(codec.message().name()),
                        SheetCell.of(sample.signal().name()),
                        sample.exactRaw().map(SheetCell::of).orElseGet(() -> SheetCell.of(sample.rawText())),
                        sample.value().map(SheetCell::of).orElse(SheetCell.EMPTY),
                        SheetCell.of(sample.signal().unit()),
                        SheetCell.of(sample.meaning(locale).orElse(""))));
            }
        });
    }
}
