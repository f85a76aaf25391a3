package org.canopy.entities.network;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Selector;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueLabel;
import org.canopy.entities.generic.JsonColumn;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The JSON columns of a network. The component names of these records are part of the stored format. */
public final class Json {
    private Json() {}

    @Immutable
    public static class OfAttributes extends JsonColumn<List<Attribute>> {
        public OfAttributes() {
            super(new TypeReference<>() {});
        }
    }

    @Immutable
    public static class OfDefinitions extends JsonColumn<Definitions> {
        private static final int MOST_CHARACTERS = 2_000_000;

        /** Each page reads its bus, whose definitions take long to parse and seldom change. */
        private final Map<String, Definitions> parsed = new ConcurrentHashMap<>();

        public OfDefinitions() {
            super(new TypeReference<>() {});
        }

        @Override
        public @Nullable Definitions convertToEntityAttribute(@Nullable String json) {
            Definitions known = json == null ? null : parsed.get(json);
            Definitions definitions = known != null ? known : super.convertToEntityAttribute(json);
            if (json != null && known == null && json.length() < MOST_CHARACTERS) {
                if (parsed.keySet().stream().mapToLong(String::length).sum() + json.length() > MOST_CHARACTERS) {
                    parsed.clear();
                }
                parsed.put(json, definitions);
            }
            return definitions;
        }
    }

    @Immutable
    public static class OfNames extends JsonColumn<List<String>> {
        public OfNames() {
            super(new TypeReference<>() {});
        }
    }

    @Immutable
    public static class OfSelectors extends JsonColumn<List<Selector>> {
        public OfSelectors() {
            super(new TypeReference<>() {});
        }
    }

    @Immutable
    public static class OfSignalGroups extends JsonColumn<List<SignalGroup>> {
        public OfSignalGroups() {
            super(new TypeReference<>() {});
        }
    }

    @Immutable
    public static class OfValueLabels extends JsonColumn<List<ValueLabel>> {
        public OfValueLabels() {
            super(new TypeReference<>() {});
        }
    }
}
