package org.canopy.managers.locks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dao.locks.LockController;
import org.canopy.dao.locks.OneEditorController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.writing.Writer;

/** System administrators mark the catalogs that only one person at a time may edit. */
@Gate
@ApplicationScoped
@Transactional
public class OneEditorManager {
    @Inject
    Managers managers;

    @Inject
    OneEditorController marks;

    @Inject
    LockController locks;

    @Inject
    Writer writer;

    @Inject
    SecurityLog log;

    /** The names of their tables. */
    public List<String> marked(WorkContext context) {
        return marks.all();
    }

    public void mark(WorkContext context, String table, boolean marked) {
        context.actor().require(Right.ADMINISTER_SYSTEM, Place.COMPANY);
        Manager<?> catalog = managers.named(table)
                .filter(found -> found.policy().equals(Policy.CATALOG))
                .orElseThrow(() -> new NotFoundException(Phrase.of("lock.noCatalog", table)));
        writer.admit(context.at(Place.COMPANY));
        if (marks.lockIfMarked(table) != marked) {
            marks.mark(table, marked);
            locks.delete(Filter.equal("table", table).and(Filter.equal("scope", LockDto.Scope.CATALOG)));
            log.add(
                    SecurityEventDto.Event.CATALOG_MARKED,
                    context,
                    catalog.type().title() + (marked ? ": one editor at a time" : ": any number of editors"));
        }
    }
}
