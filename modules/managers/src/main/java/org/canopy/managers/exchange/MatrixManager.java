package org.canopy.managers.exchange;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.dto.exchange.MatrixView;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Moment;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.canopy.formats.FormatException;
import org.canopy.formats.matrix.MatrixFile;
import org.canopy.formats.matrix.MatrixProfile;
import org.canopy.formats.matrix.MatrixWorkbook;
import org.canopy.formats.matrix.Meaning;
import org.canopy.formats.sheet.Sheet;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FirstRows;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.history.SnapshotManager;
import org.jspecify.annotations.Nullable;

/** Shows how a communication matrix would be read at the context's bus or site, and keeps a corrected reading as a profile. */
@Gate
@ApplicationScoped
public class MatrixManager {
    private static final int SIGNALS_SHOWN = 500;

    @Inject
    SiteProfiles.Finder finder;

    @Inject
    Manager<MatrixProfileDto> stored;

    @Inject
    SnapshotManager snapshots;

    @Inject
    LanguageManager languages;

    /** What a column can hold, by its key. */
    public static Map<String, Phrase> meanings(boolean ofMessage) {
        Map<String, Phrase> titles = new LinkedHashMap<>();
        Meaning.ALL.stream()
                .filter(meaning -> meaning.column().isOfMessage() == ofMessage)
                .forEach(meaning -> titles.put(meaning.key(), meaning.title()));
        return titles;
    }

    /**
     * Reads one sheet. Faults of its cells are part of the answer.
     *
     * @param findProfile whether a profile that fits the sheet is taken, where the options name none */
    public MatrixView view(
            WorkContext context, Upload upload, @Nullable String encoding, MatrixOptions given, boolean findProfile) {
        SiteProfiles profiles = profilesAt(context);
        Long busId = context.place().busId();
        Network present = busId == null
                ? Network.EMPTY
                : snapshots.of(context, busId, Moment.NOW).network(languages.forFile(null));
        return FileFaults.refusedAs(ReadFile.REFUSED, () -> {
            MatrixWorkbook workbook = profiles.read(upload.content(), Encodings.named(encoding));
            List<String> fitting = profiles.fitting(workbook.sheet(given.sheet()));
            MatrixReading reading = MatrixReading.of(
                    workbook,
                    profiles,
                    findProfile && given.profile() == null && !fitting.isEmpty()
                            ? given.byProfile(fitting.get(0))
                            : given);
            MatrixFile file = reading.file();
            List<Message> messages = List.of();
            List<Problem> faults = List.of();
            try {
                messages = file.appliedTo(present, false).messages();
            } catch (FormatException e) {
                faults = FileFaults.problemsOf(e.causes());
            }
            return new MatrixView(
                    reading.options(),
                    workbook.sheets().stream().map(Sheet::name).toList(),
                    fitting,
                    FirstRows.of(file.sheet()).mapped("", file.columns(), index -> false),
                    (reading.options().profile() != null || file.hasOwnLayout())
                            && faults.isEmpty()
                            && reading.questions().equals(MatrixView.Questions.NONE)
                            && workbook.matrices().size() < 2,
                    reading.questions(),
                    messages.size(),
                    messages.stream()
                            .mapToInt(message -> message.signals().size())
                            .sum(),
                    messages.stream()
                            .flatMap(message -> message.signals().stream().map(signal -> lineOf(message, signal)))
                            .limit(SIGNALS_SHOWN)
                            .toList(),
                    faults,
                    FileFaults.problemsOf(file.warnings()));
        });
    }

    /**
     * Keeps the sheet's layout as the options read it.
     *
     * @param replace whether the user has chosen to overwrite the profile of that name */
    public MatrixProfileDto saveProfile(
            WorkContext context,
            Upload upload,
            @Nullable String encoding,
            MatrixOptions options,
            String name,
            boolean replace) {
        SiteProfiles profiles = profilesAt(context);
        MatrixProfile profile = FileFaults.refusedAs(
                ReadFile.REFUSED,
                () -> profiles.open(profiles.read(upload.content(), Encodings.named(encoding)), options)
                        .profile());
        Values values = Values.of("name", name)
                .with("layout", profile.text())
                .with("byteOrder", profile.byteOrder())
                .with("motorolaStartBit", profile.motorolaStartBit())
                .with("messageRows", profile.messageRows());
        WorkContext atSite = context.at(Place.site(siteOf(context)));
        return stored
                .page(atSite, Query.of(Filter.equal("siteId", siteOf(context)).and(Filter.equal("name", name))))
                .items()
                .stream()
                .filter(any -> replace)
                .findFirst()
                .map(old -> stored.update(atSite, old.id(), old.version(), values))
                .orElseGet(() -> stored.create(atSite, values.with("siteId", siteOf(context))));
    }

    private SiteProfiles profilesAt(WorkContext context) {
        context.actor().require(Right.EDIT_NETWORK, context.place());
        return finder.at(context, siteOf(context));
    }

    private static long siteOf(WorkContext context) {
        return Optional.ofNullable(context.place().siteId())
                .orElseThrow(() -> new NotFoundException(Phrase.of("import.noSite")));
    }

    private static MatrixView.Line lineOf(Message message, Signal signal) {
        return new MatrixView.Line(
                message.name(),
                message.id().toString(),
                signal.name(),
                signal.bits().start(),
                signal.bits().length(),
                signal.bits().byteOrder(),
                signal.signed(),
                signal.factor(),
                signal.offset(),
                signal.unit(),
                signal.attributes().stream()
                        .filter(attribute -> attribute.name().equals("GenSigStartValue")
                                && attribute.value().number())
                        .findFirst()
                        .map(raw ->
                                Decimals.canonical(new BigDecimal(raw.value().text())
                                        .multiply(signal.factor())
                                        .add(signal.offset())))
                        .orElse(null),
                String.join(", ", message.senders()),
                String.join(", ", signal.receivers()),
                signal.valueLabels().stream()
                        .map(label -> Decimals.text(label.value()) + " = " + label.label())
                        .collect(joining(", ")));
    }
}
