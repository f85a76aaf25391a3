package org.canopy.dao.embedded;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement that may write. It keeps its batch itself and hands it to H2 row by row: H2 would go on after a locked row
 * and then forget its values, so that it could not be tried again.
 */
final class TurnTakingStatement extends Wrapper {
    private final TurnTakingConnection connection;
    private final Statement h2;

    /** The calls that set parameters and add rows, since the statement last ran. */
    private final List<Call> deferred = new ArrayList<>();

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
            case "executeBatch" ->
                writeBatch().stream().mapToInt(Integer::intValue).toArray();
            case "executeLargeBatch" ->
                writeBatch().stream().mapToLong(Integer::longValue).toArray();
            case "clearBatch" -> deferred.removeIf(TurnTakingStatement::addsARow);
            default -> addsARow(call) || setsParameters(call) ? deferred.add(call) : call.run();
        };
    }

    private @Nullable Object execute(Call call) throws SQLException {
        if (deferred.stream().anyMatch(TurnTakingStatement::addsARow)) {
            throw new SQLException("Run or clear the statement's batch first.");
        }
        for (Call setter : takeDeferred()) {
            setter.run();
        }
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

    /** If it had to queue for each row, an import would hardly get on amid many small writes. */
    private List<Integer> writeBatch() throws SQLException {
        List<Integer> counts = new ArrayList<>();
        connection.inOneTurn(() -> {
            for (Call call : takeDeferred()) {
                if (addsARow(call)) {
                    connection.write(() -> counts.add(writeRow(call)));
                } else {
                    call.run();
                }
            }
            return null;
        });
        return counts;
    }

    private int writeRow(Call addBatch) throws SQLException {
        return addBatch.firstArgument() instanceof String sql
                ? h2.executeUpdate(sql)
                : ((PreparedStatement) h2).executeUpdate();
    }

    private List<Call> takeDeferred() {
        List<Call> calls = List.copyOf(deferred);
        deferred.clear();
        return calls;
    }

    private static boolean addsARow(Call call) {
        return call.name().equals("addBatch");
    }

    private static boolean setsParameters(Call call) {
        return call.isDeclaredBy(PreparedStatement.class) && call.resultType() == void.class;
    }
}
