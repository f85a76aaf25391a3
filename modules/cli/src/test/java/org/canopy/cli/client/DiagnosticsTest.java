package org.canopy.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    @Test
    void eachErrorGetsALineWithItsPlace() throws IOException {
        assertThat(describe("""
                {"detail": "Two errors", "errors": [
                    {"line": 7, "message": "Cut off"}, {"field": "encoding", "message": "Unknown"}]}""")).isEqualTo("a.dbc:7: Cut off\na.dbc: encoding: Unknown");
    }

    @Test
    void aProblemWithoutErrorsShowsItsDetailOrTitle() throws IOException {
        assertThat(describe("{\"title\": \"Forbidden\", \"detail\": \"Read only\"}"))
                .isEqualTo("a.dbc: Read only");
        assertThat(describe("{\"title\": \"Forbidden\", \"errors\": []}")).isEqualTo("a.dbc: Forbidden");
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(Diagnostics.printable("a\033[2J\nb")).isEqualTo("a [2J b");
    }

    private static String describe(String problem) throws IOException {
        return Diagnostics.ofProblem("a.dbc", new ObjectMapper().readTree(problem));
    }
}
