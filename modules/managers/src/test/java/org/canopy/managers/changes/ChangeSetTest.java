package org.canopy.managers.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.Bench;
import org.junit.jupiter.api.Test;

class ChangeSetTest {
    private final Bench bench = new Bench();
    private final MessageDto status = bench.message("Status", 1);
    private final SignalDto level = bench.signal(status, "Level", 0, Values.NONE);

    @Test
    void itReadsAsTheStateThatItWouldLeave() {
        bench.changes().delete(level);
        SignalDto flow = bench.create(
                SignalDto.class,
                Values.of("messageId", status.id()).with("name", "Flow").with("length", 8));
        Filter inStatus = Filter.in("messageId", Set.of(status.id()));

        assertThat(bench.changes().all(SignalDto.class, inStatus)).containsExactly(flow);
        assertThat(bench.changes().before().all(SignalDto.class, inStatus)).containsExactly(level);
        assertThat(ChangeSet.isTemporary(flow.id())).isTrue();
    }

    @Test
    void whatEndsAsItBeganIsNoChange() {
        bench.set(level, "unit", "l");
        bench.set(level, "unit", "");
        bench.changes().delete(bench.create(NodeDto.class, Values.of("name", "Cab")));

        assertThat(bench.listed()).isEmpty();
    }

    @Test
    void withdrawingAChangeTakesAlongWhatFollowedFromIt() {
        bench.changes().delete(status);
        assertThat(bench.listed()).extracting(RecordChange::name).containsExactly("Status", "Status › Level");

        bench.changes().withdraw(Set.of(RecordKey.of(status)));

        assertThat(bench.listed()).isEmpty();
    }
}
