package org.canopy.dao.embedded;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement that may write. The rows of a batch are written as they are added, each in its own turn: H2 would go on
 * after a locked row and then forget its values, so that it could not be tried again. Only a rollback takes them back.
 */
final class TurnTakingStatement extends Wrapper {
    private final TurnTakingConnection connection;
    private final Statement h2;
    private final List<Integer> batchCounts = new ArrayList<>();

    TurnTakingStatement(TurnTakingConnection connection, Statement h2) {
        super(h2);
        this.connection = connection;
        this.h2 = h2;
    }

    @Override
    @Nullable
    Object handle(Call call) throws SQLException {
        return switch (call.name()) {
            case "execute", "executeQuery", "executeUpdate", "executeLargeUpdate" -> execute(call);
            case "addBatch" -> batchCounts.add(requireNonNull(connection.write(() -> writeRow(call))));
            case "executeBatch", "clearBatch" ->
                endBatch().stream().mapToInt(Integer::intValue).toArray();
            case "executeLargeBatch" ->
                endBatch().stream().mapToLong(Integer::longValue).toArray();
            default -> call.run();
        };
    }

    private @Nullable Object execute(Call call) throws SQLException {
        if (call.firstArgument() instanceof String sql) {
            if (Sql.onlyReads(sql)) {
                return call.run();
            }
            if (call.name().equals("execute") && connection.takesAsLockTimeout(sql)) {
                return false;
            }
        }
        return connection.write(call);
    }

    private int writeRow(Call addBatch) throws SQLException {
        return addBatch.firstArgument() instanceof String sql
                ? h2.executeUpdate(sql)
                : ((PreparedStatement) h2).executeUpdate();
    }

    private List<Integer> endBatch() {
        List<Integer> counts = List.copyOf(batchCounts);
        batchCounts.clear();
        return counts;
    }
}
