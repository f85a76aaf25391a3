package org.canopy.managers.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.Meaning;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.Comparand;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Receiver;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Notation;
import org.canopy.formats.dbc.DbcReader;
import org.canopy.formats.matrix.MatrixFile;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.history.Comparisons.State;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.vehicles.Wirings;
import org.jspecify.annotations.Nullable;

/** Compares two states of a network by meaning. Between two buses, their modules and function codes count too. */
@Gate
@ApplicationScoped
public class CompareManager {

    @Inject
    SnapshotManager snapshots;

    @Inject
    Manager<ReleaseDto> releases;

    @Inject
    BusManager buses;

    @Inject
    LanguageManager languages;

    @Inject
    SecurityLog log;

    @Inject
    Wirings wirings;

    /** The language is that of the texts; null for the company's default, which files are written in. */
    public Comparison compare(WorkContext context, Comparand from, Comparand to, @Nullable String language) {
        LanguageChoice texts = languages.forFile(language);
        return between(context, read(context, from, texts), read(context, to, texts), texts);
    }

    /** Only what concerns the node of this name. A difference is then breaking if it breaks that node. */
    public Comparison compareFor(
            WorkContext context, Comparand from, Comparand to, @Nullable String language, String node) {
        LanguageChoice texts = languages.forFile(language);
        State before = read(context, from, texts);
        State after = read(context, to, texts);
        return Comparisons.forNode(between(context, before, after, texts), before, after, node);
    }

    /** The comparison as a text, with what breaks receivers first. */
    public Download notes(WorkContext context, Comparand from, Comparand to, @Nullable String language) {
        Comparison comparison = compare(context, from, to, language);
        Locale locale = context.locale();
        List<String> lines = new ArrayList<>(List.of(
                Phrase.of("notes.title", comparison.from(), comparison.to()).in(locale)));
        if (to instanceof Comparand.Bus bus && bus.moment().releaseId() != null) {
            ReleaseDto release =
                    releases.getEver(context.at(Place.COMPANY), bus.moment().releaseId());
            lines.addAll(List.of(
                    "",
                    Phrase.of(
                                    "notes.released",
                                    release.releasedBy(),
                                    release.releasedAt().truncatedTo(ChronoUnit.SECONDS),
                                    release.hash())
                            .in(locale)));
            release.note().lines().forEach(lines::add);
        }
        addSection(
                lines,
                Phrase.of("notes.breaking"),
                comparison.differences().stream().filter(DifferenceDto::breaking),
                locale);
        for (Meaning meaning : Meaning.values()) {
            addSection(
                    lines,
                    Notation.title(meaning),
                    comparison.differences().stream().filter(line -> !line.breaking() && line.change() == meaning),
                    locale);
        }
        if (comparison.differences().isEmpty()) {
            lines.addAll(List.of("", Phrase.of("notes.none").in(locale)));
        }
        Download file = new Download(
                FileNames.of(comparison.to(), "txt"),
                "text/plain",
                (String.join("\n", lines) + "\n").getBytes(UTF_8),
                UTF_8,
                List.of());
        Stream.of(from, to)
                .filter(Comparand.Bus.class::isInstance)
                .map(side -> ((Comparand.Bus) side).busId())
                .distinct()
                .forEach(busId -> log.addExport(context, buses.getEver(context.at(Place.COMPANY), busId), file));
        return file;
    }

    private Comparison between(WorkContext context, State from, State to, LanguageChoice texts) {
        return Comparisons.withDownstream(
                Comparisons.between(from, to, texts, context.locale()), wirings.stored(), from, to);
    }

    private static void addSection(
            List<String> lines, Phrase heading, Stream<DifferenceDto> differences, Locale locale) {
        List<String> entries = differences
                .map(line -> "- " + line.message().replaceAll("\\R", " ")
                        + (line.breaking()
                                ? " [" + Difference.warning(line.nodes()).in(locale) + "]"
                                : "")
                        + (line.downstream().isEmpty()
                                ? ""
                                : " ["
                                        + Phrase.of("notes.downstream", Receiver.textOf(line.downstream()))
                                                .in(locale) + "]"))
                .toList();
        if (!entries.isEmpty()) {
            lines.addAll(List.of("", heading.in(locale)));
            lines.addAll(entries);
        }
    }

    private State read(WorkContext context, Comparand side, LanguageChoice texts) {
        if (side instanceof Comparand.Bus bus) {
            Snapshot snapshot = snapshots.of(context, bus.busId(), bus.moment());
            return State.of(
                    snapshots.titleOf(context, bus.busId(), bus.moment()).in(context.locale()), snapshot, texts);
        }
        Comparand.File file = (Comparand.File) side;
        String name = FileNames.ofUpload(file.upload().name());
        String title = name.isEmpty() ? Phrase.of("log.aFile").in(context.locale()) : name;
        Charset charset = Encodings.named(file.encoding());
        byte[] content = file.upload().content();
        Network network = FileFaults.refusedAs(
                Phrase.of("compare.unreadable", title),
                () -> FileFormat.ofFile(name) == FileFormat.DBC
                        ? DbcReader.read(content, charset).network()
                        : MatrixFile.read(content, charset, null).appliedTo(Network.EMPTY, false));
        return new State(title, network, null);
    }
}
