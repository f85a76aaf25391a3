package org.canopy.web.history;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.managers.releases.ReleaseManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** Where the page of a release leads. */
@Named
@RequestScoped
public class ReleaseLinks {

    @Inject
    Work work;

    @Inject
    ReleaseManager releases;

    public Address to(String path) {
        return Moments.at(path, work.place(), Moment.ofRelease(release().id()));
    }

    public Address changesSince() {
        return Address.of("/compare", work.place())
                .with("from", CompareSide.codeOf(Moment.ofRelease(release().id())));
    }

    /** Null for a bus's first release. */
    public @Nullable Address notes() {
        ReleaseDto release = release();
        Query earlier = Query.of(
                new Filter.Between("releasedAt", null, release.releasedAt())
                        .and(new Filter.Not(Filter.equal("id", release.id()))),
                new Sort("releasedAt", true));
        return releases.page(work.context(), earlier.page(0, 1)).items().stream()
                .findFirst()
                .map(last -> Address.of("/compare", work.place())
                        .with("from", CompareSide.codeOf(Moment.ofRelease(last.id())))
                        .with("to", CompareSide.codeOf(Moment.ofRelease(release.id()))))
                .orElse(null);
    }

    private ReleaseDto release() {
        return releases.get(work.context(), requireNonNull(work.route().id()));
    }
}
