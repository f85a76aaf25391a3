package org.canopy.web.presenter;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

@ApplicationScoped
public class Derivations {
    @Inject
    Instance<Derivation> all;

    public Map<Long, Values> of(List<? extends Dto> records) {
        Map<Long, Values> derived = new HashMap<>();
        all.forEach(
                derivation -> derivation.of(records).forEach((id, values) -> derived.merge(id, values, Values::with)));
        return derived;
    }

    public Optional<RecordType<?>> named(String table) {
        return all.stream()
                .<RecordType<?>>map(Derivation::type)
                .filter(type -> type.name().equals(table))
                .findFirst();
    }

    public Field field(String name) {
        return all.stream()
                .flatMap(derivation -> derivation.type().findField(name).stream())
                .findFirst()
                .orElseThrow();
    }
}
