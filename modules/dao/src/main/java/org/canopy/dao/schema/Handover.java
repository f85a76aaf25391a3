package org.canopy.dao.schema;

import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.canopy.dao.database.DatabaseException;

/**
 * Takes an embedded database over from Canopy 1.0, which had H2 2.5. H2 2.4 and 2.5 read each other's files, but misread a
 * transaction that a kill has left unfinished, and can destroy tables then. So 2.5 opens its file once more and rolls that
 * back. The mark that this is done is inside the file, where no copy can lose it, and is read without looking at any row.
 */
public record Handover(Path earlierDriverJar, Path driverJar, String url, String user, Path file) {

    /** H2's store has a version number for the application's use. Canopy 1.0 left it at 0. */
    private static final int WRITTEN_BY_2_4 = 1;

    /** Comes before anything else opens the file, or creates it. */
    public void runOnce() {
        try (URLClassLoader h2 = new DriverJar(driverJar).loader()) {
            if (file.toFile().length() > 0) {
                if (isMarked(h2)) {
                    return;
                }
                // With this option 2.5 loses nothing if it is killed meanwhile.
                new DriverJar(earlierDriverJar)
                        .with(url + ";REUSE_SPACE=FALSE", user, statement -> statement.execute("checkpoint sync"));
            }
            Files.createDirectories(file.getParent());
            try (AutoCloseable store = openStore(h2, "autoCommitDisabled")) {
                store.getClass().getMethod("setStoreVersion", int.class).invoke(store, WRITTEN_BY_2_4);
            }
        } catch (Exception e) {
            Throwable cause = e instanceof InvocationTargetException wrapped ? wrapped.getTargetException() : e;
            throw new DatabaseException(
                    "The embedded database " + file + " cannot be opened: " + cause.getMessage(), e);
        }
    }

    private boolean isMarked(ClassLoader h2) throws Exception {
        try (AutoCloseable store = openStore(h2, "readOnly")) {
            return store.getClass().getMethod("getStoreVersion").invoke(store).equals(WRITTEN_BY_2_4);
        }
    }

    private AutoCloseable openStore(ClassLoader h2, String option) throws ReflectiveOperationException {
        Class<?> type = h2.loadClass("org.h2.mvstore.MVStore$Builder");
        Object builder = type.getConstructor().newInstance();
        type.getMethod("fileName", String.class).invoke(builder, file.toString());
        type.getMethod(option).invoke(builder);
        return (AutoCloseable) type.getMethod("open").invoke(builder);
    }
}
