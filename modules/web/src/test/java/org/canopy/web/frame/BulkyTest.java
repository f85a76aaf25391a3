package org.canopy.web.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.dto.error.NotFoundException;
import org.junit.jupiter.api.Test;

class BulkyTest {
    @Test
    void aLongTextExpiresLikeAResult() {
        Bulky<String> pasted = Bulky.ofText("a".repeat(100_000));
        IntStream.range(0, 4).forEach(result -> Bulky.of(result, Integer.MAX_VALUE));

        assertThatThrownBy(pasted::get).isInstanceOf(NotFoundException.class);
    }

    @Test
    void theOldestLongResultExpiresAndShortOnesStay() {
        Bulky<String> brief = Bulky.of("brief", 100);
        Bulky<String> oldest = Bulky.of("oldest", Integer.MAX_VALUE);
        List<Bulky<String>> later = Stream.of("a", "b", "c", "d")
                .map(text -> Bulky.of(text, Integer.MAX_VALUE))
                .toList();

        assertThatThrownBy(oldest::get).isInstanceOf(NotFoundException.class);
        assertThat(later).extracting(Bulky::get).containsExactly("a", "b", "c", "d");
        assertThat(brief.get()).isEqualTo("brief");
    }
}
