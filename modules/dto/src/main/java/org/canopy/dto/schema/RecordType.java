package org.canopy.dto.schema;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** A record's declaration, read once. Forms, filters, JSON, validation and history all work from it. */
public final class RecordType<D> implements Serializable {
    private static final Map<Class<?>, RecordType<?>> KNOWN = new ConcurrentHashMap<>();

    private static final Pattern LONG_CAPTION = Pattern.compile("^(.{50}|.*(?=\\R))(?s:.+)");

    private final Class<D> javaType;
    private final Table table;
    private final String name;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, Field> derived = new LinkedHashMap<>();
    private final List<Field> stored;
    private final Constructor<D> constructor;
    private final List<List<Field>> uniqueKeys;
    private final List<Field> references;
    private final boolean frozen;

    /** Known at first use, because it needs the other types. */
    private volatile int depth = -1;

    private RecordType(Class<D> javaType) {
        this.javaType = javaType;
        this.table = requireNonNull(javaType.getAnnotation(Table.class), () -> javaType + " has no @Table");
        this.name = table.value();
        RecordComponent[] components = javaType.getRecordComponents();
        for (RecordComponent component : components) {
            fields.put(component.getName(), new Field(this, component));
        }
        stored = List.copyOf(fields.values());
        Stream.ofNullable(javaType.getAnnotation(Derived.class))
                .flatMap(declaration -> Stream.of(declaration.value().getRecordComponents()))
                .forEach(component -> derived.put(component.getName(), new Field(this, component)));
        uniqueKeys = Arrays.stream(javaType.getAnnotationsByType(Unique.class))
                .map(key -> Arrays.stream(key.value()).map(this::field).toList())
                .toList();
        references = fields.values().stream()
                .filter(field -> field.reference().isPresent())
                .toList();
        frozen = fields.values().stream().noneMatch(field -> field.access() == Access.Mode.READ_WRITE);
        try {
            constructor = javaType.getConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(javaType + " is no public record", e);
        }
    }

    @SuppressWarnings("unchecked") // Each class maps to its own type.
    public static <D> RecordType<D> of(Class<D> javaType) {
        return (RecordType<D>) KNOWN.computeIfAbsent(javaType, RecordType::new);
    }

    public Class<D> javaType() {
        return javaType;
    }

    /** The table's name in addresses, such as {@code bus-types}. */
    public String name() {
        return name;
    }

    /** What people call the table. */
    public Phrase title() {
        return Phrase.of("table." + name());
    }

    /** What people call one of its records. */
    public Phrase singular() {
        return Phrase.of("record." + name());
    }

    /** The stored ones. */
    public List<Field> fields() {
        return stored;
    }

    /** The {@link Derived} ones that routes and spreadsheets have. */
    public List<Field> derivedFields() {
        return derived.values().stream()
                .filter(field -> field.shownWhen() != Shown.When.COUNTING_FROM_LSB)
                .toList();
    }

    /** The stored ones, and then the {@link #derivedFields}. */
    public List<Field> allFields() {
        return Stream.concat(fields.values().stream(), derivedFields().stream()).toList();
    }

    /** The stored ones with those derived ones between them that a page shows under these conditions. */
    public List<Field> shownFields(Set<Shown.When> conditions) {
        return fields.values().stream()
                .flatMap(stored -> Stream.concat(
                        Stream.of(stored),
                        derived.values().stream()
                                .filter(field -> field.annotation(Shown.class)
                                        .filter(shown -> shown.after().equals(stored.name())
                                                && (shown.when() == Shown.When.ALWAYS
                                                        || conditions.contains(shown.when())))
                                        .isPresent())))
                .toList();
    }

    public List<Field> references() {
        return references;
    }

    /** Those that a search looks at. */
    public List<Field> searchedFields() {
        return fields.values().stream().filter(Field::isSearched).toList();
    }

    /** A stored or derived one, or any attribute. */
    public Optional<Field> findField(String name) {
        Field field = fields.get(name);
        return field != null
                ? Optional.of(field)
                : Optional.ofNullable(derived.get(name)).or(() -> AttributeFields.named(this, name));
    }

    public Field field(String name) {
        return findField(name).orElseThrow(() -> new IllegalArgumentException(name() + " has no field " + name));
    }

    /** The fields along a path such as {@code message.bus.name}: references, then the field at their end. */
    public Optional<List<Field>> path(String path) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            return findField(path).map(List::of);
        }
        return findField(path.substring(0, dot) + "Id")
                .filter(reference -> reference.kind() == Kind.REFERENCE)
                .flatMap(reference -> reference
                        .target()
                        .path(path.substring(dot + 1))
                        .map(rest -> Stream.concat(Stream.of(reference), rest.stream())
                                .toList()));
    }

    /** Whether it stores such a field. */
    public boolean has(String field) {
        return fields.containsKey(field);
    }

    public Field labelField() {
        return field(table.label());
    }

    public String labelOf(D record) {
        return String.valueOf(labelField().valueIn(record));
    }

    public boolean isCreatedByForm() {
        return table.createdByForm();
    }

    public boolean isDeletable() {
        return table.deletable();
    }

    /** Whether a record stays as it was created. */
    public boolean isFrozen() {
        return frozen;
    }

    /** Whether its records make up a bus, and so are copied, released and restored with it. */
    public boolean isBusContent() {
        return has("busId") && !isFrozen();
    }

    public boolean hasCaption() {
        return !table.caption().isEmpty();
    }

    /** The label, and the start of the caption if there is one: {@code 104 Outlet pressure}. */
    public String captionOf(D record, LanguageChoice languages) {
        Object caption = hasCaption() ? field(table.caption()).valueIn(record) : "";
        String text = caption instanceof Texts texts ? texts.in(languages) : String.valueOf(caption);
        String start = LONG_CAPTION.matcher(text.strip()).replaceFirst("$1…");
        return start.isEmpty() ? labelOf(record) : labelOf(record) + " " + start;
    }

    /** The reference to the record on its bus that this one is a part of, as a signal is of its message. */
    public Optional<Field> owner() {
        return references.stream()
                .filter(field -> field.kind() == Kind.REFERENCE
                        && field.goesWithTarget()
                        && field.target().has("busId"))
                .findFirst();
    }

    public List<List<Field>> uniqueKeys() {
        return uniqueKeys;
    }

    /** What spreadsheets know a record by: its declared key, else its first unique key, or without one its id. */
    public List<Field> naturalKey() {
        NaturalKey declared = javaType.getAnnotation(NaturalKey.class);
        if (declared != null) {
            return Stream.of(declared.value()).map(this::field).toList();
        }
        return uniqueKeys.isEmpty() ? List.of(field("id")) : uniqueKeys.get(0);
    }

    /** What it takes to find and name a record: the id, the label and the fields of the unique keys. */
    public List<Field> keyFields() {
        Stream<Field> label = Stream.of(labelField()).filter(field -> field.kind() != Kind.CHOICE);
        return Stream.of(Stream.of(field("id")), label, uniqueKeys.stream().flatMap(List::stream))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    public Values keysOf(D record) {
        Map<String, @Nullable Object> values = new HashMap<>();
        keyFields().forEach(field -> values.put(field.name(), field.valueIn(record)));
        return new Values(values);
    }

    /** Whether it ends a unique key. That is the field which people choose; those before it say where it is unique. */
    public boolean isKey(Field field) {
        return uniqueKeys().stream().anyMatch(key -> key.get(key.size() - 1).equals(field));
    }

    /** The length of the longest chain of references that starts here. */
    public int depth() {
        if (depth < 0) {
            depth = references.stream()
                    .mapToInt(field -> 1 + field.target().depth())
                    .max()
                    .orElse(0);
        }
        return depth;
    }

    public Values initialValues() {
        return collect(Field::initial);
    }

    public Values valuesOf(D record) {
        return collect(field -> field.valueIn(record));
    }

    /** With its derived fields, for which the definitions of its bus may be needed. */
    public Values allValuesOf(D record, Supplier<Definitions> bus) {
        Map<String, @Nullable Object> values =
                new LinkedHashMap<>(valuesOf(record).byField());
        derived.forEach((name, field) -> values.put(name, field.valueIn(record, bus)));
        return new Values(values);
    }

    /** A record of these values; a number that Canopy has yet to assign is 0. */
    public D build(Values values) {
        return build(field -> values.get(field.name()));
    }

    public D build(Function<Field, @Nullable Object> values) {
        Object[] arguments = new Object[fields.size()];
        int next = 0;
        for (Field field : fields.values()) {
            Object value = values.apply(field);
            boolean unassigned = value == null && field.kind() == Kind.INTEGER && !field.isNullable();
            arguments[next++] = unassigned ? 0 : value;
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build a record of " + name(), e);
        }
    }

    /** A copy with one field changed. */
    public D with(D record, String field, @Nullable Object value) {
        return with(record, Values.of(field(field).name(), value));
    }

    public D with(D record, Values changed) {
        return build(field -> changed.has(field.name()) ? changed.get(field.name()) : field.valueIn(record));
    }

    /** The fields that differ. A new record has no {@code before}, a deleted one no {@code after}. */
    public List<Change> changes(@Nullable D before, @Nullable D after) {
        List<Change> changes = new ArrayList<>();
        for (Field field : fields.values()) {
            Object was = before == null ? null : field.valueIn(before);
            Object is = after == null ? null : field.valueIn(after);
            if (!field.isIdentity() && !field.isSecret() && !Objects.equals(was, is)) {
                changes.add(new Change(field.name(), was, is));
            }
        }
        return changes;
    }

    /** There is one instance for each class, also after a session has been stored. */
    private record Stored(Class<?> javaType) implements Serializable {
        private Object readResolve() {
            return of(javaType);
        }
    }

    private Object writeReplace() {
        return new Stored(javaType);
    }

    private Values collect(Function<Field, @Nullable Object> value) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        fields.forEach((name, field) -> values.put(name, value.apply(field)));
        return new Values(values);
    }

    @Override
    public String toString() {
        return name();
    }
}
