package org.canopy.managers.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.formats.matrix.MatrixChoices;
import org.canopy.formats.matrix.MatrixFile;
import org.canopy.formats.matrix.MatrixProfile;
import org.canopy.formats.matrix.MatrixWorkbook;
import org.canopy.formats.sheet.Sheet;
import org.canopy.managers.generic.Manager;
import org.jspecify.annotations.Nullable;

/** The matrix profiles of one site, by their names. */
record SiteProfiles(Map<String, MatrixProfile> byName) {
    static final SiteProfiles NONE = new SiteProfiles(Map.of());

    @ApplicationScoped
    static class Finder {
        @Inject
        Manager<MatrixProfileDto> stored;

        SiteProfiles at(WorkContext context, long siteId) {
            Map<String, MatrixProfile> byName = new LinkedHashMap<>();
            stored.page(context.at(Place.site(siteId)), Query.of(Filter.equal("siteId", siteId), Sort.by("name")))
                    .items()
                    .forEach(profile -> byName.put(
                            profile.name(),
                            new MatrixProfile(
                                    MatrixProfile.columnsOf(profile.layout()),
                                    profile.byteOrder(),
                                    profile.motorolaStartBit(),
                                    profile.messageRows())));
            return new SiteProfiles(byName);
        }
    }

    MatrixProfile named(String name) {
        return Optional.ofNullable(byName.get(name))
                .orElseThrow(() -> new InvalidException(Problem.inField(
                        "profile",
                        byName.isEmpty()
                                ? Phrase.of("import.noProfiles", name)
                                : Phrase.of("import.noSuchProfile", name, String.join(", ", byName.keySet())))));
    }

    /** The names of those whose columns the sheet has, the one that knows most of them first. */
    List<String> fitting(Sheet sheet) {
        return byName.keySet().stream()
                .filter(name -> named(name).fits(sheet))
                .sorted(Comparator.comparingInt(name -> -named(name).columns().size()))
                .toList();
    }

    MatrixWorkbook read(byte[] content, @Nullable Charset charset) {
        return MatrixWorkbook.read(content, charset, List.copyOf(byName.values()));
    }

    MatrixFile open(MatrixWorkbook workbook, MatrixOptions options) {
        String profile = options.profile();
        return workbook.open(
                options.sheet(),
                new MatrixChoices(
                        options.columns(),
                        profile == null ? null : named(profile),
                        options.byteOrder(),
                        options.motorolaStartBit()));
    }
}
