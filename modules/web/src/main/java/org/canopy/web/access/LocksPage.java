package org.canopy.web.access;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.managers.locks.LockManager;
import org.canopy.web.frame.Address;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** All locks that the user may see. Each leads to the page on which it can be broken. */
@Named
@ViewScoped
public class LocksPage implements Serializable {

    @Table(value = "locks", label = "label")
    public record Line(
            @Searched String label,
            LockDto.Scope scope,
            @Reference(BusDto.class) @Nullable Long busId,
            @Searched String holder,
            Instant since,
            @Searched String reason,
            Address page)
            implements Serializable {}

    private DataPresenter list;

    @Inject
    LockManager locks;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        list = presenters.create(
                Presenters.MAIN,
                Source.Computed.of(
                                Line.class, (context, query) -> lines(context).page(query))
                        .leadingTo(Line::page),
                Use.PAGE);
    }

    public DataPresenter list() {
        return list;
    }

    private ComputedList<Line> lines(WorkContext context) {
        return new ComputedList<>(
                RecordType.of(Line.class),
                locks.live(context).stream()
                        .map(lock -> new Line(
                                lock.subject().in(context.locale()),
                                lock.scope(),
                                lock.busId(),
                                lock.holder(),
                                lock.since(),
                                lock.reason(),
                                Address.of(
                                        "/" + lock.table() + (lock.recordId() == null ? "" : "/" + lock.recordId()))))
                        .toList());
    }
}
