package org.canopy.managers.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private final Results<Integer, String> results = new Results<>(10, String::length);

    @Test
    void aResultIsWorkedOutOnceForEachState() {
        assertThat(results.of(1, "then", () -> "old")).isEqualTo("old");
        assertThat(results.of(1, "then", () -> "again")).isEqualTo("old");
        assertThat(results.of(1, "now", () -> "new")).isEqualTo("new");
    }

    @Test
    void whatWasNotAskedForLongestMakesRoom() {
        results.keep(1, "", "aaaa");
        results.keep(2, "", "bbbb");
        assertThat(results.find(1, "")).isPresent();

        results.keep(3, "", "cccc");

        assertThat(Stream.of(1, 2, 3).flatMap(key -> results.find(key, "").stream()))
                .containsExactly("aaaa", "cccc");
    }

    @Test
    void aResultThatIsTooLargeDrivesOutNothing() {
        results.keep(1, "", "aaaa");

        results.keep(2, "", "far too large");

        assertThat(results.find(1, "")).isPresent();
        assertThat(results.find(2, "")).isEmpty();
    }
}
