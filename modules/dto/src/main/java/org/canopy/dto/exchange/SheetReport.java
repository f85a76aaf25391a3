package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.RecordChange;
import org.jspecify.annotations.Nullable;

/**
 * What an import of tables or a migration did, or would do.
 *
 * @param changes the first {@link #LISTED}
 * @param plan is the same for as long as the import would do the same
 * @param buses those of a migration's sources
 */
public record SheetReport(
        List<Tally> tallies, List<RecordChange> changes, List<RowRemark> remarks, String plan, List<Bus> buses)
        implements Serializable {
    public static final int LISTED = 10_000;

    /** One that a dry run would create has no id. */
    public record Bus(String source, @Nullable Long id, String name, boolean created) implements Serializable {}

    public SheetReport(List<Tally> tallies, List<RecordChange> changes, List<RowRemark> remarks, String plan) {
        this(tallies, changes, remarks, plan, List.of());
    }

    public SheetReport onto(List<Bus> targets) {
        return new SheetReport(tallies, changes, remarks, plan, targets);
    }

    public int created() {
        return tallies.stream().mapToInt(Tally::created).sum();
    }

    public int updated() {
        return tallies.stream().mapToInt(Tally::updated).sum();
    }

    public int unchanged() {
        return tallies.stream().mapToInt(Tally::merged).sum() - updated();
    }

    public int rejected() {
        return tallies.stream().mapToInt(Tally::rejected).sum();
    }

    public List<Problem> problems(RowRemark.Weight weight) {
        return remarks.stream()
                .filter(remark -> remark.weight() == weight)
                .map(RowRemark::asProblem)
                .toList();
    }
}
