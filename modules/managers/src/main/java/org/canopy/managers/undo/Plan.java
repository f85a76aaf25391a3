package org.canopy.managers.undo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.RecordType;

/** What an undo has to do, as far as it is worked out. */
final class Plan {

    private static final int REPORTED = 50;

    private final Map<List<Object>, Step<?>> steps = new LinkedHashMap<>();
    private final Set<Phrase> obstacles = new LinkedHashSet<>();
    private final Set<Phrase> warnings = new LinkedHashSet<>();

    void add(Step<?> step) {
        List<Object> key = List.of(step.type(), step.record().id());
        if (step.changesSomething()) {
            steps.put(key, step);
        } else {
            steps.remove(key);
        }
    }

    /** Each table comes after those that it refers to. */
    List<Step<?>> steps() {
        Map<RecordType<?>, Integer> depths = new HashMap<>();
        return steps.values().stream()
                .sorted(Comparator.comparing((Step<?> step) -> depths.computeIfAbsent(step.type(), RecordType::depth))
                        .thenComparing(step -> step.type().name()))
                .toList();
    }

    Optional<Step<?>> stepOn(RecordType<?> type, long id) {
        return Optional.ofNullable(steps.get(List.of(type, id)));
    }

    void obstruct(Phrase obstacle) {
        obstacles.add(obstacle);
    }

    void requireNoObstacle() {
        if (!obstacles.isEmpty()) {
            throw new InUseException(
                    Phrase.of("undo.obstructed"),
                    obstacles.stream()
                            .limit(REPORTED)
                            .map(obstacle -> new Problem(null, 0, obstacle))
                            .toList());
        }
    }

    void warn(Phrase warning) {
        warnings.add(warning);
    }

    List<Phrase> warnings() {
        return List.copyOf(warnings);
    }

    String fingerprint() {
        String all = steps().stream()
                .map(step -> step.type() + " " + step.record().id() + " "
                        + (step.now() == null ? -1 : step.now().version()))
                .collect(joining("\n"));
        return UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString();
    }
}
