package org.canopy.cli.serve;

import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import org.canopy.dao.schema.Compaction;
import org.canopy.dao.schema.Handover;

/** What is done to the embedded database's file between claiming the data folder and opening the database. */
public record EmbeddedFile(DataFolder data, Database database) {

    private static final String DRIVER = "modules/com/h2database/h2/main/h2.jar";
    private static final String EARLIER_DRIVER = "lib/handover/h2.jar";

    public void takeOver() {
        new Handover(
                        inDistribution(EARLIER_DRIVER),
                        inDistribution(DRIVER),
                        database.url(),
                        database.user(),
                        data.databaseFile())
                .runOnce();
    }

    void compact(PrintWriter err) {
        new Compaction(inDistribution(DRIVER), database.url(), database.user(), data.databaseFile())
                .runIfWorthwhile(err);
    }

    /** The command's own jar lies in lib. */
    private static Path inDistribution(String path) {
        String jar = EmbeddedFile.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString();
        return Path.of(URI.create(jar)).resolveSibling("../" + path).normalize();
    }
}
