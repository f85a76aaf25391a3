package org.canopy.rest.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.rest.error.ProblemDetails;
import org.canopy.rest.json.ToJson;
import org.junit.jupiter.api.Test;

class ProblemMapperTest {
    @Test
    void everyKindOfRefusalHasAStatus() {
        assertThat(ProblemMapper.STATUS.keySet())
                .map(Class::getName)
                .containsExactlyInAnyOrderElementsOf(Stream.of(RefusalException.class.getPermittedSubclasses())
                        .map(Class::getName)
                        .toList());
    }

    @Test
    void aRefusalIsFoundInsideWhatTheContainerWrapsAroundIt() {
        assertThat(ProblemMapper.describe(new IllegalStateException(new TooLargeException()))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void anUnexpectedFailureGivesNothingAway() {
        ProblemDetails problem = ProblemMapper.describe(new IllegalStateException("select hash from users"));

        assertThat(problem.status()).isEqualTo(500);
        assertThat(new ToJson(Locale.ENGLISH).of(problem).toString())
                .contains("incident")
                .doesNotContain("select", "Exception");
    }
}
