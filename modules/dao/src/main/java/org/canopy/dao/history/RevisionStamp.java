package org.canopy.dao.history;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.transaction.TransactionScoped;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.Subject;
import org.canopy.entities.history.RevisionEntity;
import org.canopy.entities.history.RevisionSubject;
import org.hibernate.envers.RevisionListener;
import org.jspecify.annotations.Nullable;

/** Says who makes the current transaction's revision. Envers asks at commit, and only if something changed. */
@TransactionScoped
public class RevisionStamp implements Serializable {
    private final List<Subject> subjects = new ArrayList<>();
    private @Nullable WorkContext context;
    private String fileName = "";

    public void set(WorkContext context) {
        this.context = context;
    }

    public void add(Subject subject) {
        subjects.add(subject);
    }

    public void setFileName(String fileName) {
        this.fileName = fileName;
    }

    void putOn(RevisionEntity revision) {
        WorkContext author = requireNonNull(context, "A write went around the managers");
        revision.setUserId(author.actor().userId());
        revision.setLogin(author.actor().login());
        revision.setReason(author.reason());
        revision.setChannel(author.channel().name());
        revision.setFileName(fileName);
        for (Subject subject : subjects) {
            Place place = subject.place();
            revision.getSubjects()
                    .add(new RevisionSubject(
                            subject.table(),
                            subject.id(),
                            subject.label(),
                            subject.action().name(),
                            place.siteId(),
                            place.busId()));
        }
    }

    /** Envers creates this, outside CDI. */
    public static class Listener implements RevisionListener {
        @Override
        public void newRevision(Object revision) {
            CDI.current().select(RevisionStamp.class).get().putOn((RevisionEntity) revision);
        }
    }
}
