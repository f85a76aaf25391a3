package org.canopy.dao.generic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.junit.jupiter.api.Test;

class ShapeTest {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);

    @Test
    void filtersThatDifferOnlyInTheirIdsHaveOneShape() {
        Shape first = shapeOf(Filter.equal("busId", 7L).and(Filter.in("bus.siteId", Set.of(1L, 2L, 3L))));
        Shape second = shapeOf(Filter.equal("busId", 8L).and(Filter.in("bus.siteId", Set.of(4L, 5L, 6L, 9L))));

        assertThat(first.filter()).isEqualTo(second.filter());
        assertThat(first.ids()).hasSize(5).startsWith(7L).containsOnly(7L, 1L, 2L, 3L);
    }

    @Test
    void noSitesIsAnotherShapeThanOneSite() {
        assertThat(shapeOf(Filter.in("bus.siteId", Set.of())).filter())
                .isNotEqualTo(shapeOf(Filter.in("bus.siteId", Set.of(1L))).filter());
    }

    @Test
    void aTextOrANumberThatIsNoIdLeavesNoShape() {
        assertThat(List.of(Filter.equal("name", "Speed"), Filter.equal("position", 3L), Filter.search("x")))
                .allMatch(part ->
                        Shape.of(SIGNALS, Filter.equal("busId", 1L).or(part)).isEmpty());
    }

    private static Shape shapeOf(Filter filter) {
        return Shape.of(SIGNALS, filter).orElseThrow();
    }
}
