package org.canopy.web.frame;

import static java.util.stream.Collectors.toMap;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets pages read {@code bus.name} from a record, or from any of Canopy's classes that has such an accessor. */
public class AccessorResolver extends ELResolver {
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            if (!type.getName().startsWith("org.canopy.") || !Modifier.isPublic(type.getModifiers())) {
                return Map.of();
            }
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getParameterCount() == 0
                            && method.getReturnType() != void.class
                            && !method.isBridge())
                    .collect(toMap(Method::getName, Function.identity(), (first, second) -> first));
        }
    };

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
        Method accessor = resolve(context, base, property);
        try {
            return accessor == null ? null : accessor.invoke(base);
        } catch (InvocationTargetException e) {
            throw new ELException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new ELException(e);
        }
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, @Nullable Object base, Object property) {
        Method accessor = resolve(context, base, property);
        return accessor == null ? null : accessor.getReturnType();
    }

    @Override
    public boolean isReadOnly(ELContext context, @Nullable Object base, Object property) {
        return resolve(context, base, property) != null;
    }

    /** Spares each expression a round through all other resolvers. */
    @Override
    @SuppressWarnings("unchecked") // A Boolean stands for a boolean.
    public <T> @Nullable T convertToType(ELContext context, @Nullable Object value, Class<T> type) {
        boolean fits = type.isInstance(value) || (type == boolean.class && value instanceof Boolean);
        context.setPropertyResolved(fits);
        return fits ? (T) value : null;
    }

    @Override
    public void setValue(ELContext context, @Nullable Object base, Object property, @Nullable Object value) {}

    @Override
    public Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
        return String.class;
    }

    private static @Nullable Method resolve(ELContext context, @Nullable Object base, Object property) {
        Method accessor = base == null ? null : ACCESSORS.get(base.getClass()).get(String.valueOf(property));
        if (accessor != null) {
            context.setPropertyResolved(base, property);
        }
        return accessor;
    }
}
