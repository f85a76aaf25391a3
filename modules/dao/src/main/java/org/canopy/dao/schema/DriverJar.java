package org.canopy.dao.schema;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.ServiceLoader;

/** A driver of the embedded database in a class loader of its own, where it meets neither another version nor WildFly's. */
record DriverJar(Path jar) {

    interface Work {
        boolean on(Statement statement) throws SQLException;
    }

    URLClassLoader loader() throws IOException {
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    /** Opens the database for the work, and closes it again. */
    boolean with(String url, String user, Work work) throws IOException, SQLException {
        Properties account = new Properties();
        account.setProperty("user", user);
        try (URLClassLoader loader = loader();
                Connection connection = ServiceLoader.load(Driver.class, loader)
                        .findFirst()
                        .orElseThrow(() -> new IOException(jar + " is missing or is no driver"))
                        .connect(url, account);
                Statement statement = connection.createStatement()) {
            return work.on(statement);
        }
    }
}
