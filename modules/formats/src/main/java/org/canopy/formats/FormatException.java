package org.canopy.formats;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.canopy.can.text.Phrase;

/** A file is refused. */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Warning> causes;

    public FormatException(int line, Phrase phrase) {
        this(List.of(new Warning(line, phrase)));
    }

    /** For a reader that goes on after a fault. */
    public FormatException(List<Warning> causes) {
        super(causes.stream()
                .map(cause -> (cause.line() == 0 ? "" : "Line " + cause.line() + ": ") + cause.message())
                .collect(joining("\n")));
        this.causes = List.copyOf(causes);
    }

    /** Puts a place, such as a sheet, in front of what the reading refuses. An empty one adds nothing. */
    public static <T> T within(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FormatException e) {
            throw place.isEmpty()
                    ? e
                    : new FormatException(e.causes.stream()
                            .map(cause -> new Warning(cause.line(), Phrase.of("sheet.in", place, cause.message())))
                            .toList());
        }
    }

    /** For a library that has no one exception for a damaged file: whatever it throws becomes this phrase. */
    public static <T> T unless(String phraseKey, Callable<T> reading) {
        try {
            return reading.call();
        } catch (FormatException e) {
            throw e;
        } catch (Exception e) {
            FormatException refusal = new FormatException(0, Phrase.of(phraseKey));
            refusal.initCause(e);
            throw refusal;
        }
    }

    public List<Warning> causes() {
        return causes;
    }

    /** Of the first cause, counted from 1; 0 if the cause is the file as a whole. */
    public int line() {
        return causes.get(0).line();
    }

    /** The first cause, without the line. */
    public Phrase phrase() {
        return causes.get(0).message();
    }
}
