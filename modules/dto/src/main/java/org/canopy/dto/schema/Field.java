package org.canopy.dto.schema;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.jspecify.annotations.Nullable;

/** What a record's declaration says about one of its fields. */
public final class Field implements Serializable {
    private final Class<?> owner;
    private final String table;
    private final RecordComponent component;
    private final String name;
    private final @Nullable Method accessor;
    private final Kind kind;
    private final String attribute;
    private final @Nullable String dbcAttribute;
    private final Optional<Reference> reference;

    // Asked for each value of each record, and slow to find by reflection.
    private final Class<?> type;
    private final boolean nullable;
    private final Access.Mode access;

    Field(RecordType<?> owner, RecordComponent component) {
        this(
                owner,
                component,
                component.getName(),
                Optional.ofNullable(component.getAnnotation(InAttribute.class))
                        .map(known -> known.value().attributeName())
                        .orElse(null));
    }

    Field(RecordType<?> owner, RecordComponent component, String name, @Nullable String dbcAttribute) {
        this.owner = owner.javaType();
        this.table = owner.name();
        this.component = component;
        this.name = name;
        this.dbcAttribute = dbcAttribute;
        this.accessor = accessorOf(this.owner, name);
        this.kind = Kind.of(component);
        this.attribute = attributeOf(name, kind);
        this.reference = annotation(Reference.class);
        this.type = MethodType.methodType(component.getType()).wrap().returnType();
        this.nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        this.access = isIdentity()
                ? Access.Mode.READ_ONLY
                : annotation(Access.class).map(Access::value).orElse(Access.Mode.READ_WRITE);
    }

    private static @Nullable Method accessorOf(Class<?> owner, String name) {
        try {
            Method accessor = owner.getMethod(name);
            // It is public anyway; this spares the check on each of an import's many calls.
            accessor.setAccessible(true);
            return accessor;
        } catch (NoSuchMethodException heldByAnAttribute) {
            return null;
        }
    }

    public String name() {
        return name;
    }

    /** Whether it is a view of stored fields, as a {@link Derived} one or an attribute is. */
    public boolean isDerived() {
        return component.getDeclaringRecord() != owner;
    }

    /** Where its constraints are declared. */
    public RecordComponent component() {
        return component;
    }

    /** The name of the DBC attribute that holds it. */
    public Optional<String> dbcAttribute() {
        return Optional.ofNullable(dbcAttribute);
    }

    /** That of its attribute, on a bus with these definitions. */
    public Optional<AttributeDefinition> definitionIn(Definitions bus) {
        return annotation(InAttribute.class)
                .map(known -> known.value().definitionIn(bus))
                .or(() -> dbcAttribute().flatMap(bus::definitionOf));
    }

    public Shown.When shownWhen() {
        return annotation(Shown.class).map(Shown::when).orElse(Shown.When.ALWAYS);
    }

    /** The name without the ending of a reference: {@code message} for messageId, {@code buses} for busIds. */
    public String attribute() {
        return attribute;
    }

    private static String attributeOf(String name, Kind kind) {
        return switch (kind) {
            case REFERENCE -> name.replaceFirst("Id$", "");
            case REFERENCES -> name.replaceFirst("sIds$", "ses").replaceFirst("Ids$", "s");
            default -> name;
        };
    }

    /** The path to what people see of it: its own name, or for a reference the label of its record. */
    public String shownPath() {
        return kind == Kind.REFERENCE
                ? attribute() + "." + target().labelField().name()
                : name();
    }

    /** What people call it. A table can have its own word for a common name. */
    public Phrase title() {
        if (component.getDeclaringRecord() == AttributeFields.class) {
            return Phrase.of("value.itself", requireNonNull(dbcAttribute));
        }
        String own = "field." + table + "." + name();
        return Phrase.of(Phrasebook.of(Locale.ENGLISH).has(own) ? own : "field." + name());
    }

    /** What a form says under it, if its name is not enough. */
    public Optional<Phrase> hint() {
        return Stream.of("hint." + table + "." + name(), "hint." + name())
                .filter(Phrasebook.of(Locale.ENGLISH)::has)
                .findFirst()
                .map(Phrase::of);
    }

    public Kind kind() {
        return kind;
    }

    /** The class of its values; never a primitive one. */
    public Class<?> type() {
        return type;
    }

    public Type genericType() {
        return component.getGenericType();
    }

    /** Whether it is a list of these. */
    public boolean holds(Class<?> entries) {
        return genericType() instanceof ParameterizedType list && list.getActualTypeArguments()[0] == entries;
    }

    public Access.Mode access() {
        return access;
    }

    /** Whether it is the id or the version, which say nothing about the content. */
    public boolean isIdentity() {
        return name().equals("id") || name().equals("version");
    }

    public boolean isSecret() {
        return access() == Access.Mode.WRITE_ONLY;
    }

    public boolean isNullable() {
        return nullable;
    }

    /** Whether a new record needs a value from its author. */
    public boolean isRequired() {
        return access() != Access.Mode.READ_ONLY && !isNullable() && initial() == null;
    }

    public boolean isHex() {
        return component.isAnnotationPresent(Hex.class);
    }

    public boolean isMultiline() {
        return component.isAnnotationPresent(Multiline.class);
    }

    public boolean isBookkeeping() {
        return component.isAnnotationPresent(Bookkeeping.class);
    }

    public boolean isAdded() {
        return component.isAnnotationPresent(Added.class);
    }

    public boolean isSearched() {
        return component.isAnnotationPresent(Searched.class);
    }

    public boolean isFilterable() {
        return kind != Kind.STRUCTURE && !isSecret() && !component.isAnnotationPresent(Unfiltered.class);
    }

    public boolean isSortable() {
        return isFilterable() && kind != Kind.REFERENCES && kind != Kind.TAGS;
    }

    public Optional<Reference> reference() {
        return reference;
    }

    /** Whether it is a reference that does not keep its target from being deleted. */
    public boolean goesWithTarget() {
        return reference()
                .filter(reference -> reference.onDelete() == Reference.OnDelete.FOLLOW)
                .isPresent();
    }

    /** Whether it is a reference that may lead to a deleted record. */
    public boolean isLoose() {
        return reference
                .filter(declared -> declared.onDelete() == Reference.OnDelete.DANGLE)
                .isPresent();
    }

    /** Whether it is a reference that keeps its target from being deleted. */
    public boolean keepsTarget() {
        return reference.isPresent() && !goesWithTarget() && !isLoose();
    }

    public boolean isInNaturalKey() {
        return RecordType.of(owner).naturalKey().contains(this);
    }

    /** The field that names the bus of its target, if it {@linkplain Within has one}. */
    public Optional<Field> scope() {
        return Optional.ofNullable(component.getAnnotation(Within.class))
                .map(Within::value)
                .flatMap(RecordType.of(owner)::findField);
    }

    /** Whether it is a reference that its record can do without. */
    public boolean isDetachable() {
        return reference.isPresent() && !isLoose() && (kind == Kind.REFERENCES || isNullable());
    }

    public boolean refersTo(Class<? extends Dto> table) {
        return reference().filter(reference -> reference.value() == table).isPresent();
    }

    /** The table that a reference points into. */
    public RecordType<? extends Dto> target() {
        return RecordType.of(reference().orElseThrow().value());
    }

    public List<Enum<?>> choices() {
        return Arrays.stream(type().getEnumConstants())
                .<Enum<?>>map(constant -> (Enum<?>) constant)
                .toList();
    }

    /** Also finds validation constraints, which the compiler moves to the accessor. */
    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
        return Optional.ofNullable(component.getAnnotation(type))
                .or(() -> Optional.ofNullable(component.getAccessor().getAnnotation(type)));
    }

    public @Nullable Object initial() {
        Initial declared = component.getAnnotation(Initial.class);
        if (declared != null) {
            return parse(declared.value());
        }
        if (kind == Kind.TEXTS) {
            return Texts.NONE;
        }
        if (kind == Kind.FLAG) {
            return false;
        }
        return type() == List.class ? List.of() : null;
    }

    /**
     * Reads a value as addresses write it. For translated texts, tags and lists of references that is one entry.
     *
     * @throws InvalidException if the text is no value of this field
     */
    public Object parse(String text) {
        return Notation.parse(this, text);
    }

    /** Of an enumerated attribute this is the index, since only the bus knows the labels. */
    public @Nullable Object valueIn(Object record) {
        return valueIn(record, () -> Definitions.NONE);
    }

    /** It asks for the definitions of the record's bus only where it needs them. */
    public @Nullable Object valueIn(Object record, Supplier<Definitions> bus) {
        if (accessor == null) {
            return Attribute.valueOf(requireNonNull(dbcAttribute), ((Attributed) record).attributes())
                    .map(value -> AttributeFields.valueOf(this, value, bus))
                    .orElse(null);
        }
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + this, e);
        }
    }

    /** The ids that this reference holds in a record. */
    public List<Long> idsIn(Object record) {
        return new FieldValue(this, valueIn(record)).referencedIds();
    }

    private record Stored(Class<?> owner, String name) implements Serializable {
        private Object readResolve() {
            return RecordType.of(owner).field(name);
        }
    }

    private Object writeReplace() {
        return new Stored(owner, name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field field && owner == field.owner && name.equals(field.name);
    }

    @Override
    public int hashCode() {
        return 31 * table.hashCode() + name.hashCode();
    }

    @Override
    public String toString() {
        return table + "." + name();
    }
}
