package org.canopy.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Base64;
import java.util.concurrent.Callable;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "token",
        description = "Asks for login and password, and prints a new token for CANOPY_TOKEN. "
                + "Without a terminal, it reads them as two lines from standard input.")
public final class TokenCommand implements Callable<Integer> {
    private final Environment environment;

    @Spec
    CommandSpec command;

    @Option(names = "--name", paramLabel = "TEXT", description = "What the token is for.")
    @Nullable
    String name;

    public TokenCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws IOException {
        String credentials =
                Base64.getEncoder().encodeToString(askForCredentials().getBytes(UTF_8));
        String body = JsonNodeFactory.instance
                .objectNode()
                .put("name", requireNonNullElse(name, "canopy command"))
                .toString();
        Api api = new Api(environment);
        HttpRequest.Builder request = api.anonymous(new Route("tokens"))
                .header("Authorization", "Basic " + credentials)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(body));
        command.commandLine()
                .getOut()
                .println(api.json(api.send(request, "canopy")).path("token").asText());
        return 0;
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal().
    private static String askForCredentials() throws IOException {
        Console console = System.console();
        if (console != null) {
            String login = console.readLine("Login: ");
            char[] password = console.readPassword("Password: ");
            return join(login, password == null ? null : new String(password));
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        return join(in.readLine(), in.readLine());
    }

    private static String join(@Nullable String login, @Nullable String password) {
        if (login == null || password == null) {
            throw new Failure("Expected a login and a password, each on its own line.");
        }
        return login + ":" + password;
    }
}
