package org.canopy.cli;

import org.canopy.cli.client.ExportCommand;
import org.canopy.cli.client.ImportCommand;
import org.canopy.cli.client.MigrateCommand;
import org.canopy.cli.client.RequestCommand;
import org.canopy.cli.client.TokenCommand;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.canopy.cli.database.BackupCommand;
import org.canopy.cli.database.DbCommand;
import org.canopy.cli.database.RestoreCommand;
import org.canopy.cli.files.CheckCommand;
import org.canopy.cli.files.DiffCommand;
import org.canopy.cli.serve.AdminCommand;
import org.canopy.cli.serve.ServeCommand;
import org.canopy.dao.database.DatabaseException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code canopy} command. It exits with 0 on success, 1 on a failure and 2 on wrong usage. */
@Command(
        name = "canopy",
        description = "One database for all of a vehicle maker's CAN bus data.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Canopy.Version.class)
public final class Canopy {
    private Canopy() {}

    public static void main(String[] arguments) {
        System.exit(commandLine(new Environment(System.getenv())).execute(arguments));
    }

    static CommandLine commandLine(Environment environment) {
        return new CommandLine(new Canopy())
                .addSubcommand(new ServeCommand(environment))
                .addSubcommand(new AdminCommand(environment))
                .addSubcommand(new DbCommand(environment))
                .addSubcommand(new BackupCommand(environment))
                .addSubcommand(new RestoreCommand(environment))
                .addSubcommand(new ImportCommand(environment))
                .addSubcommand(new ExportCommand(environment))
                .addSubcommand(new MigrateCommand(environment))
                .addSubcommand(RequestCommand.of(environment))
                .addSubcommand(new DiffCommand(environment))
                .addSubcommand(new CheckCommand())
                .addSubcommand(new TokenCommand(environment))
                // A reason or a file name may start with @.
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (!(exception instanceof Failure || exception instanceof DatabaseException)) {
                        throw exception;
                    }
                    command.getErr().println(exception.getMessage());
                    return CommandLine.ExitCode.SOFTWARE;
                });
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Canopy " + Canopy.class.getPackage().getImplementationVersion()};
        }
    }
}
