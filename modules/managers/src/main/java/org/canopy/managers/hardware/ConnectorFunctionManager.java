package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ConnectorFunctionManager extends GenericManager<ConnectorFunctionDto> {
    @Inject
    PinRules pinRules;

    public ConnectorFunctionManager() {
        super(Policy.CATALOG);
    }

    @Override
    public Set<String> entangled() {
        return Set.of("analogIn", "analogOut", "digitalIn", "digitalOut");
    }

    @Override
    protected ConnectorFunctionDto save(
            WorkContext context, @Nullable ConnectorFunctionDto before, ConnectorFunctionDto after) {
        ConnectorFunctionDto saved = super.save(context, before, after);
        type().changes(before, after).stream()
                .filter(change -> Boolean.TRUE.equals(change.before()))
                .findFirst()
                .ifPresent(lost ->
                        pinRules.requireSound(context, Filter.equal("connectorFunctionId", after.id()), lost.field()));
        return saved;
    }
}
