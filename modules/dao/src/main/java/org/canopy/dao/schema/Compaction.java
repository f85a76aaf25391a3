package org.canopy.dao.schema;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;

/**
 * Gives back the unused space in the embedded database's file, before the server opens it. H2 copies what is in use to a
 * new file and then renames that, so a kill or a full disk leaves the old file as it was.
 */
public record Compaction(Path driverJar, String url, String user, Path file) {

    private static final double MEGABYTE = 1 << 20;
    private static final double WORTH_A_LOOK = 16 * MEGABYTE;

    /** A failure is no reason to keep the server from starting. */
    public void runIfWorthwhile(PrintWriter err) {
        try {
            long before = Files.exists(file) ? Files.size(file) : 0;
            if (before > WORTH_A_LOOK
                    && new DriverJar(driverJar).with(url, user, statement -> compactIfSparse(statement, err))) {
                err.printf(
                        Locale.ROOT,
                        "Its file had %.1f MB and now has %.1f MB.%n",
                        before / MEGABYTE,
                        Files.size(file) / MEGABYTE);
            }
        } catch (IOException | SQLException e) {
            err.println("The embedded database could not be compacted: " + e.getMessage());
        }
    }

    private static boolean compactIfSparse(Statement statement, PrintWriter err) throws SQLException {
        if (shareOf(statement, "FILL_RATE") * shareOf(statement, "CHUNKS_FILL_RATE") > 0.5) {
            return false;
        }
        err.println("The embedded database is being compacted.");
        statement.execute("shutdown compact");
        return true;
    }

    /** H2 counts how much of the file its chunks take, and how much of the chunks is still in use. */
    private static double shareOf(Statement statement, String figure) throws SQLException {
        try (ResultSet percent = statement.executeQuery(
                "select setting_value from information_schema.settings where setting_name = 'info." + figure + "'")) {
            percent.next();
            return percent.getInt(1) / 100.0;
        }
    }
}
