package org.canopy.formats.dbc;

import org.canopy.can.network.EnvironmentVariable;
import org.canopy.can.network.EnvironmentVariableBuilder;

final class VariableDraft extends Draft {
    /** What the {@code EV_} statement itself says. */
    final EnvironmentVariableBuilder declared;

    VariableDraft(String identifier, int line, EnvironmentVariableBuilder declared) {
        super(identifier, line);
        this.declared = declared;
    }

    EnvironmentVariable build(NodeDrafts nodes) {
        return declared.name(name)
                .shortName(shortName())
                .accessNodes(nodes.namesOf(declared.accessNodes()))
                .valueLabels(valueLabels)
                .attributes(allAttributes(nodes))
                .description(description)
                .build();
    }
}
