package org.canopy.managers.exchange;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.SiteImportReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.writing.Previews;

/** Makes a bus of each network in some files, as one revision. The files are read before any transaction opens. */
@Gate
@ApplicationScoped
public class SiteImportManager {
    @Inject
    Manager<SiteDto> sites;

    @Inject
    LanguageManager languages;

    @Inject
    SiteProfiles.Finder profiles;

    @Inject
    NetworkImport networkImport;

    @Inject
    Previews previews;

    /** The file, or the file of a zip, that a source of the report is in. */
    public static Upload fileOf(List<Upload> uploads, String source) {
        return FoundNetworks.filesIn(uploads).stream()
                .filter(file -> source.equals(file.name()) || source.startsWith(file.name() + FoundNetworks.SHEET_MARK))
                .findFirst()
                .orElseThrow();
    }

    /** Those of all files, each with the name of its own. */
    public static List<Problem> warningsOf(SiteImportReport report) {
        return Stream.concat(
                        report.warnings().stream(),
                        report.buses().stream().flatMap(bus -> FileFaults.in(bus.source(), bus.warnings()).stream()))
                .toList();
    }

    /** Lets a caller refuse before it receives large files. */
    public void requireAllowed(WorkContext context, long siteId, SiteImportOptions.Mode mode) {
        sites.get(context.at(Place.COMPANY), siteId);
        context.actor()
                .require(
                        mode == SiteImportOptions.Mode.CREATE ? Right.CREATE_BUS : Right.EDIT_NETWORK,
                        Place.site(siteId));
    }

    /** Says what {@link #commit} would do now, and changes nothing. */
    public SiteImportReport preview(WorkContext context, long siteId, List<Upload> uploads, SiteImportOptions options) {
        Function<PreviewToken, SiteImportReport> run = prepare(context, siteId, uploads, options);
        return previews.of(() -> run.apply(PreviewToken.NONE));
    }

    public SiteImportReport commit(
            WorkContext context, long siteId, List<Upload> uploads, SiteImportOptions options, PreviewToken seen) {
        return prepare(context, siteId, uploads, options).apply(seen);
    }

    private Function<PreviewToken, SiteImportReport> prepare(
            WorkContext context, long siteId, List<Upload> uploads, SiteImportOptions options) {
        requireAllowed(context, siteId, options.mode());
        FoundNetworks found = new FoundNetworks(
                uploads, options, profiles.at(context, siteId), languages.forFile(options.language()));
        String name = FileNames.ofUpload(uploads.stream()
                .map(upload -> FileNames.ofUpload(upload.name()))
                .collect(joining(", ")));
        return seen ->
                networkImport.run(context.at(Place.site(siteId)).through(Channel.IMPORT), name, found, options, seen);
    }
}
