package org.canopy.dao.history;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.transaction.TransactionScoped;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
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
    private @Nullable Deed deed;
    private String source = "";

    public void set(WorkContext context) {
        this.context = context;
    }

    public void add(Subject subject) {
        subjects.add(subject);
    }

    public void setFileName(String fileName) {
        this.fileName = fileName;
    }

    /**
     * For an action that is more than what it does to its first subject. The first to speak counts.
     *
     * @param source the release, revision or bus that it draws on
     */
    public void describe(Deed deed, String source) {
        if (this.deed == null) {
            this.deed = deed;
            this.source = source;
        }
    }

    void putOn(RevisionEntity revision) {
        WorkContext author = requireNonNull(context, "A write went around the managers");
        revision.setUserId(author.actor().userId());
        revision.setUser(author.actor().login());
        revision.setReason(author.reason());
        revision.setChannel(author.channel().name());
        revision.setFile(fileName);
        Optional<Subject> first = subjects.stream().findFirst();
        revision.setKind(
                deed != null
                        ? deed.name()
                        : first.map(Subject::action).orElse(Action.UPDATED).name());
        revision.setTable(first.map(Subject::table).orElse(""));
        revision.setSource(source);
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
        /** A proxy that serves every transaction. To look it up takes a stack trace. */
        private volatile @Nullable RevisionStamp stamp;

        @Override
        public void newRevision(Object revision) {
            RevisionStamp current =
                    stamp == null ? CDI.current().select(RevisionStamp.class).get() : stamp;
            stamp = current;
            current.putOn((RevisionEntity) revision);
        }
    }
}
