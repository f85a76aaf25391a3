package org.canopy.dto.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Numbers rows in order, with gaps, so that putting one in between leaves the others and their history alone. */
public final class Positions {
    public static final long GAP = 1_024;

    /** Of a new row that is to come after all stored ones. It gets its number when it is stored. */
    public static final long LAST = Long.MAX_VALUE;

    private Positions() {}

    /**
     * Rising positions that keep as many of the present ones as they can.
     *
     * @param present the rows' positions in their new order; null for a new row
     */
    public static long[] arrange(List<@Nullable Long> present) {
        long[] positions = new long[present.size()];
        int previous = -1;
        for (int kept : longestRisingRun(present)) {
            long position = requireNonNull(present.get(kept));
            long from = previous < 0 ? position - (kept + 1) * GAP : positions[previous];
            long step = (position - from) / (kept - previous);
            // A row with too little room before it moves along with the others.
            if (step > 0) {
                fill(positions, previous + 1, kept, from, step);
                positions[kept] = position;
                previous = kept;
            }
        }
        fill(positions, previous + 1, positions.length, previous < 0 ? 0 : positions[previous], GAP);
        return positions;
    }

    private static void fill(long[] positions, int start, int end, long after, long step) {
        for (int index = start; index < end; index++) {
            positions[index] = after + (index - start + 1) * step;
        }
    }

    /** The indexes of a longest increasing subsequence, by patience sorting. */
    private static Deque<Integer> longestRisingRun(List<@Nullable Long> values) {
        TreeMap<Long, Integer> runEnds = new TreeMap<>();
        int[] predecessors = new int[values.size()];
        for (int index = 0; index < values.size(); index++) {
            Long value = values.get(index);
            if (value != null) {
                Map.Entry<Long, Integer> shorter = runEnds.lowerEntry(value);
                predecessors[index] = shorter == null ? -1 : shorter.getValue();
                Optional.ofNullable(runEnds.ceilingKey(value)).ifPresent(runEnds::remove);
                runEnds.put(value, index);
            }
        }
        Deque<Integer> run = new ArrayDeque<>();
        for (int index = runEnds.isEmpty() ? -1 : runEnds.lastEntry().getValue();
                index >= 0;
                index = predecessors[index]) {
            run.addFirst(index);
        }
        return run;
    }
}
