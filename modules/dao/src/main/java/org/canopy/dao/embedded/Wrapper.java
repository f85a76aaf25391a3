package org.canopy.dao.embedded;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for one of H2's JDBC objects. They have hundreds of methods, of which a handful matter here. */
abstract class Wrapper implements InvocationHandler {
    private static final Object[] NO_ARGUMENTS = {};

    /** One call of a JDBC method. Running it passes it on to H2. */
    static final class Call implements Turns.Work<Object> {
        private final Object target;
        private final Method method;
        private final Object[] arguments;

        private Call(Object target, Method method, Object[] arguments) {
            this.target = target;
            this.method = method;
            this.arguments = arguments;
        }

        String name() {
            return method.getName();
        }

        boolean isDeclaredBy(Class<?> type) {
            return method.getDeclaringClass() == type;
        }

        Class<?> resultType() {
            return method.getReturnType();
        }

        @Nullable
        Object firstArgument() {
            return arguments.length == 0 ? null : arguments[0];
        }

        @Override
        public @Nullable Object run() throws SQLException {
            try {
                return method.invoke(target, arguments);
            } catch (InvocationTargetException e) {
                if (e.getCause() instanceof SQLException failure) {
                    throw failure;
                }
                throw new SQLException(e.getCause());
            } catch (IllegalAccessException e) {
                throw new SQLException(e);
            }
        }
    }

    private final Object target;

    Wrapper(Object target) {
        this.target = target;
    }

    abstract @Nullable Object handle(Call call) throws SQLException;

    final <T> T as(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(Wrapper.class.getClassLoader(), new Class<?>[] {type}, this));
    }

    @Override
    public final @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
            throws SQLException {
        Call call = new Call(target, method, Objects.requireNonNullElse(arguments, NO_ARGUMENTS));
        return call.name().equals("equals") ? Boolean.valueOf(proxy == call.firstArgument()) : handle(call);
    }
}
