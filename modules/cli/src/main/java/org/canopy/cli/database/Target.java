package org.canopy.cli.database;

import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.canopy.cli.serve.DataFolder;
import org.canopy.cli.serve.Database;
import org.canopy.cli.serve.EmbeddedFile;
import org.canopy.dao.schema.Maintenance;

/** The database that the server's settings name, for a command that works on it directly. */
record Target(DataFolder data, Database database) {
    static Target of(Environment environment) {
        DataFolder data = DataFolder.from(environment);
        return new Target(data, Database.from(environment, data));
    }

    /** Opening an embedded database that is not there would create one, in what is likely the wrong folder. */
    Maintenance existing() {
        if (database.embedded() && !data.hasDatabase()) {
            throw new Failure(
                    "There is no embedded database in " + data.root() + ". Set CANOPY_DATA or CANOPY_DB_URL.");
        }
        return open();
    }

    /** Only one process can have the embedded database open. */
    Maintenance open() {
        if (database.embedded()) {
            data.claim();
            new EmbeddedFile(data, database).takeOver();
        }
        return new Maintenance(database.url(), database.user(), database.password());
    }
}
