package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.frame.J1939;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.frame.MessageCodec;
import org.canopy.can.frame.Payload;
import org.canopy.can.frame.Sample;
import org.canopy.can.log.Curve;
import org.canopy.can.log.LogStatistics;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dto.analysis.LogLine;
import org.canopy.dto.analysis.LogProblem;
import org.canopy.dto.analysis.LogReport;
import org.canopy.dto.analysis.LoggedSignal;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Wording;
import org.canopy.formats.log.LogReader;

/** Builds a {@link LogReport} in one pass and in constant memory. */
final class LogSummary {
    private static final int MOST_LINES = 5_000;
    private static final int MOST_VALUES = 100_000;
    private static final int MOST_CHANNELS = 64;

    private final LogDecoder decoder;
    private final Locale locale;
    private final Wording wording;
    private final LogStatistics statistics = new LogStatistics();
    private final Set<String> channels = new LinkedHashSet<>();
    private final List<LogLine> lines = new ArrayList<>();
    private final Map<Long, Curve> curves = new HashMap<>();
    private long matching;
    private int values;

    LogSummary(LogDecoder decoder, Locale locale) {
        this.decoder = decoder;
        this.locale = locale;
        wording = new Wording(new LanguageChoice(locale.toLanguageTag(), "en"), new Labels(Map.of()));
        decoder.chosen().forEach(signal -> curves.put(signal.id(), new Curve()));
    }

    void add(LoggedFrame frame) {
        if (channels.size() < MOST_CHANNELS) {
            channels.add(frame.channel());
        }
        if (decoder.covers(frame)) {
            decoder.codecOf(frame).ifPresentOrElse(codec -> add(frame, codec), () -> statistics.addUnknown(frame));
        }
    }

    LogReport report(LogReader.Rest rest) {
        List<LoggedSignal> signals = new ArrayList<>();
        statistics.forEachSignal((message, spread) -> signals.add(toDto(message, spread)));
        return new LogReport(
                statistics.frames(),
                statistics.unknown(),
                statistics.wrongLength(),
                rest.events(),
                rest.unreadable(),
                List.copyOf(channels),
                signals,
                Stream.concat(
                                statistics.mismatches().stream().map(this::toDto),
                                rest.warnings().stream()
                                        .map(warning -> new LogProblem(
                                                LogProblem.Trouble.LINE,
                                                null,
                                                false,
                                                warning.message().in(locale),
                                                0,
                                                warning.line())))
                        .toList(),
                List.copyOf(lines),
                matching,
                decoder.chosen().stream()
                        .map(signal -> new LogReport.Plot(
                                signal.name(),
                                signal.unit(),
                                requireNonNull(curves.get(signal.id())).points()))
                        .toList());
    }

    private void add(LoggedFrame frame, MessageCodec codec) {
        List<Sample> samples = codec.decode(frame.data());
        statistics.add(frame, codec, samples);
        if (decoder.isGuess(frame, codec)) {
            statistics.noteMatchByPgn(frame, codec.message());
        }
        List<Sample> chosen = decoder.chosenAmong(samples, codec);
        if (!curves.isEmpty()) {
            if (chosen.isEmpty()) {
                return;
            }
            chosen.forEach(sample -> plot(frame, codec.message(), sample));
        }
        if (matching++ < MOST_LINES && values < MOST_VALUES) {
            values += chosen.size();
            Optional<J1939Id> parts = decoder.j1939Of(frame);
            lines.add(new LogLine(
                    frame.line(),
                    frame.seconds(),
                    frame.channel(),
                    frame.id().value(),
                    parts.map(J1939Id::pgn).orElse(null),
                    parts.map(J1939Id::priority).orElse(null),
                    parts.map(J1939Id::source).orElse(null),
                    codec.message().name(),
                    Payload.text(frame.data()),
                    chosen.stream().map(this::text).toList()));
        }
    }

    private void plot(LoggedFrame frame, Message message, Sample sample) {
        sample.value()
                .map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .ifPresent(value -> requireNonNull(curves.get(decoder.signalIdOf(message, sample)))
                        .add(new Curve.Point(frame.time() / 1e6, value)));
    }

    private String text(Sample sample) {
        Optional<J1939.Status> status = sample.codec().status(sample.raw());
        if (status.isPresent()) {
            return sample.signal().name() + " = " + status.get().title().in(locale);
        }
        String value = sample.value().map(wording::decimal).orElseGet(sample::rawText) + " "
                + sample.signal().unit();
        return sample.signal().name() + " = " + value.strip()
                + sample.label().map(label -> " (" + label + ")").orElse("");
    }

    private LoggedSignal toDto(Message message, LogStatistics.Spread spread) {
        Sample last = spread.last();
        return new LoggedSignal(
                last.signal().name(),
                decoder.signalIdOf(message, last),
                message.name(),
                spread.count(),
                spread.minimum().value().orElse(null),
                spread.maximum().value().orElse(null),
                last.value().orElse(null),
                last.signal().unit(),
                last.meaning(locale).orElse(null));
    }

    private LogProblem toDto(LogStatistics.Mismatch mismatch) {
        Message message = mismatch.message();
        if (message == null) {
            return toDto(mismatch, LogProblem.Trouble.UNKNOWN_ID, Phrase.of("log.unknown", mismatch.length()));
        }
        if (mismatch.cause() == LogStatistics.Cause.UNFLAGGED) {
            return toDto(mismatch, LogProblem.Trouble.UNFLAGGED, Phrase.of("decode.unflagged", message.name()));
        }
        return mismatch.cause() == LogStatistics.Cause.BY_PGN
                ? toDto(
                        mismatch,
                        LogProblem.Trouble.BY_PGN,
                        Phrase.of("log.byPgn", message.name(), message.id().toString()))
                : toDto(
                        mismatch,
                        LogProblem.Trouble.WRONG_LENGTH,
                        Phrase.of("log.wrongLength", mismatch.length(), message.name(), message.length()));
    }

    private LogProblem toDto(LogStatistics.Mismatch mismatch, LogProblem.Trouble trouble, Phrase detail) {
        return new LogProblem(
                trouble,
                mismatch.id().value(),
                mismatch.id().extended(),
                detail.in(locale),
                mismatch.frames(),
                mismatch.firstLine());
    }
}
