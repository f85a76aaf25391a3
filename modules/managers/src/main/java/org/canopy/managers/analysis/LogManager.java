package org.canopy.managers.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.LogFile;
import org.canopy.dto.analysis.LogReport;
import org.canopy.dto.analysis.LogSelection;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.StreamedFile;
import org.canopy.dto.history.Moment;
import org.canopy.dto.schema.Values;
import org.canopy.formats.log.LogReader;
import org.canopy.formats.sheet.SheetWriter;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.security.SecurityLog;

/** Decodes logs against a bus as it is now. Nothing of a log is stored. The values are those of a {@link LogSelection}. */
@Gate
@ApplicationScoped
public class LogManager {
    private static final int MOST_SIGNALS = 12;

    @Inject
    SnapshotManager snapshots;

    @Inject
    Requests requests;

    @Inject
    SecurityLog log;

    /** The progress is in percent. */
    public LogReport read(WorkContext context, long busId, LogFile file, Values selection, IntConsumer progress) {
        LogSummary summary = new LogSummary(decoder(context, busId, selection), context.locale());
        return summary.report(stream(file, progress, summary::add));
    }

    /** A line for each value of the chosen signals. */
    public StreamedFile export(WorkContext context, long busId, LogFile file, Values selection) {
        LogDecoder decoder = decoder(context, busId, selection);
        // A download cannot say what went wrong once it has begun.
        stream(file, percent -> {}, frame -> {});
        String name = FileNames.of(
                file.name().isEmpty() ? "log" : FileNames.ofUpload(file.name()), FileFormat.CSV.extension());
        log.add(
                SecurityEventDto.Event.EXPORTED,
                context,
                name + ", from "
                        + log.nameOf(context, decoder.bus().snapshot().bus().place()));
        return new StreamedFile(name, FileFormat.CSV.mediaType(), out -> {
            try (SheetWriter csv = SheetWriter.csv(out, context.locale())) {
                stream(file, percent -> {}, new LogSheet(decoder, csv, context.locale())::add);
            }
        });
    }

    private LogDecoder decoder(WorkContext context, long busId, Values values) {
        BusModel bus = new BusModel(snapshots.of(context, busId, Moment.NOW), context.languages());
        LogSelection selection = requests.read(context, LogSelection.class, values);
        if (selection.signalIds().size() > MOST_SIGNALS) {
            throw new InvalidException(Problem.inField("signalIds", Phrase.of("invalid.tooMany", MOST_SIGNALS)));
        }
        return new LogDecoder(bus, selection);
    }

    private static LogReader.Rest stream(LogFile file, IntConsumer progress, Consumer<LoggedFrame> sink) {
        try (InputStream content = new FilterInputStream(file.content().open()) {
            private long done;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                done += Math.max(0, count);
                progress.accept((int) (100 * done / Math.max(1, file.content().size())));
                return count;
            }
        }) {
            return FileFaults.refusedAs(Phrase.of("log.refused"), () -> LogReader.read(content, sink));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
