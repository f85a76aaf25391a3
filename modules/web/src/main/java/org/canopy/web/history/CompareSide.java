package org.canopy.web.history;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.function.Supplier;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.history.Moment;
import org.canopy.dto.schema.Notation;
import org.jspecify.annotations.Nullable;

/** One side of the comparison page. Its code stands in the address: now, release:3, revision:57, bus:4 or file:KEY. */
public final class CompareSide implements Serializable {

    static final String NOW = "now";
    static final String REVISION = "revision";
    static final String FILE = "file";

    private final String name;
    private String choice;
    private String revision = "";

    CompareSide(String name, String code) {
        this.name = name;
        boolean numbered = code.startsWith(REVISION + ":");
        choice = numbered ? REVISION : code;
        revision = numbered ? argumentOf(code) : "";
    }

    static String codeOf(Moment moment) {
        return moment.releaseId() != null
                ? "release:" + moment.releaseId()
                : moment.revision() != null ? REVISION + ":" + moment.revision() : NOW;
    }

    public String name() {
        return name;
    }

    String code() {
        return choice.equals(REVISION) ? REVISION + ":" + revision.strip() : choice;
    }

    Comparand comparand(long busId, ComparedFiles files) {
        String argument = argumentOf(code());
        Supplier<Long> number = () -> Notation.wholeNumber(argument)
                .orElseThrow(() -> new InvalidException(Problem.inField(REVISION, Phrase.of("invalid.integer"))));
        return switch (choice.replaceFirst(":.*", "")) {
            case FILE -> new Comparand.File(files.read(argument), null);
            case "bus" -> new Comparand.Bus(number.get(), Moment.NOW);
            case "release" -> new Comparand.Bus(busId, Moment.ofRelease(number.get()));
            case REVISION -> new Comparand.Bus(busId, Moment.after(number.get()));
            default -> new Comparand.Bus(busId, Moment.NOW);
        };
    }

    private static String argumentOf(String code) {
        return code.substring(code.indexOf(':') + 1);
    }

    public String getChoice() {
        return choice;
    }

    public void setChoice(@Nullable String choice) {
        this.choice = requireNonNullElse(choice, NOW);
    }

    public String getRevision() {
        return revision;
    }

    public void setRevision(String revision) {
        this.revision = revision;
    }
}
