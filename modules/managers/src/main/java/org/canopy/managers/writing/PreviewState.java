package org.canopy.managers.writing;

import static java.util.Objects.requireNonNullElse;

import jakarta.transaction.TransactionScoped;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the transaction is a preview, and what its writes would have done so far. */
@TransactionScoped
class PreviewState implements Serializable {
    private boolean active;
    private transient @Nullable List<Write> writes;

    public void activate() {
        active = true;
    }

    public boolean isActive() {
        return active;
    }

    public void add(Write write) {
        writes = Stream.concat(writes().stream(), Stream.of(write)).toList();
    }

    public List<Write> writes() {
        return requireNonNullElse(writes, List.of());
    }
}
