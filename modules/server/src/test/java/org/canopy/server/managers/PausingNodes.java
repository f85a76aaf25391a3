package org.canopy.server.managers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Specializes;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.canopy.dao.network.NodeController;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;

/** Lets a test act in the middle of an export: after the bus is read, and before its network is. */
@Specializes
@ApplicationScoped
public class PausingNodes extends NodeController {

    private final AtomicReference<Runnable> pause = new AtomicReference<>();

    public void beforeNextLoad(Runnable action) {
        pause.set(action);
    }

    @Override
    public List<NodeDto> all(Filter filter) {
        Optional.ofNullable(pause.getAndSet(null)).ifPresent(Runnable::run);
        return super.all(filter);
    }
}
