package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.ValueLabel;
import org.jspecify.annotations.Nullable;

/** Something that was declared, and what later statements add to it. Statements know it by its identifier. */
class Draft {
    final String identifier;
    final int line;
    final List<Attribute> attributes = new ArrayList<>();
    /** Their nodes are identifiers still. */
    final List<Attribute> relations = new ArrayList<>();

    String name;
    String description = "";
    List<ValueLabel> valueLabels = List.of();

    Draft(String identifier, int line) {
        this.identifier = identifier;
        this.line = line;
        name = identifier;
    }

    final @Nullable String shortName() {
        return name.equals(identifier) ? null : identifier;
    }

    final List<Attribute> allAttributes(NodeDrafts nodes) {
        List<Attribute> all = new ArrayList<>(attributes);
        for (Attribute relation : relations) {
            all.add(new Attribute(relation.name(), relation.value(), nodes.nameOf(requireNonNull(relation.node()))));
        }
        return all;
    }
}
