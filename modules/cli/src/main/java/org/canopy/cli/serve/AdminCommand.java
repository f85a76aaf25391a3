package org.canopy.cli.serve;

import org.canopy.cli.common.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What an operator can do with no password. It takes what the server itself has: its data folder and settings. */
@Command(name = "admin", description = "Works on the database of a server that is stopped.")
public final class AdminCommand {
    private final Environment environment;

    @Spec
    CommandSpec command;

    public AdminCommand(Environment environment) {
        this.environment = environment;
    }

    @Command(name = "reset-password", description = "Prints a new password for a user, and makes them active.")
    public void resetPassword(
            @Parameters(paramLabel = "LOGIN", defaultValue = "admin", description = "By default admin.") String login)
            throws Exception {
        // The application does it as it starts, so that the change has history like any other.
        System.setProperty("canopy.resetPassword", login);
        ServeCommand.start(environment, command.commandLine().getErr());
    }
}
