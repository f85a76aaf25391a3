package org.canopy.rest.json;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.canopy.dto.schema.Access;
import org.jspecify.annotations.Nullable;

/** A component of any record, as a member of its JSON object. */
public record Member(String name, Type type, boolean nullable, boolean secret, Method accessor) {
    private static final Map<Class<?>, List<Member>> KNOWN = new ConcurrentHashMap<>();

    public static List<Member> of(Class<?> record) {
        return KNOWN.computeIfAbsent(
                record,
                type -> Stream.of(type.getRecordComponents()).map(Member::of).toList());
    }

    private static Member of(RecordComponent component) {
        Access access = component.getAnnotation(Access.class);
        return new Member(
                component.getName(),
                component.getGenericType(),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                access != null && access.value() == Access.Mode.WRITE_ONLY,
                component.getAccessor());
    }

    @Nullable
    Object valueIn(Record record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + accessor, e);
        }
    }
}
