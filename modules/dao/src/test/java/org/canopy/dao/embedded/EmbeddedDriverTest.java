package org.canopy.dao.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransactionRollbackException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
public class EmbeddedDriverTest {
    private static final String LOCK = "select name from buses where id = 1 for update";
    private static volatile CompletableFuture<Void> gate = new CompletableFuture<>();

    private final Driver driver = new EmbeddedDriver();
    private final List<Connection> opened = new ArrayList<>();

    @TempDir
    Path folder;

    private Connection anna;
    private Connection ben;

    @BeforeEach
    void createBuses() throws SQLException {
        anna = connect();
        ben = connect();
        run(anna, "create table buses (id int primary key, name varchar unique)");
        run(anna, "insert into buses values (1, 'Body'), (2, 'Chassis')");
        anna.commit();
    }

    @AfterEach
    @Timeout(value = 10, threadMode = ThreadMode.SEPARATE_THREAD)
    void close() throws SQLException {
        for (Connection connection : opened) {
            connection.close();
        }
    }

    /** A copy of the file is what a kill would leave. Only a commit writes to it here, so none is under way. */
    @Test
    void theFileHasNoRowOfAnOpenTransactionWhileOthersCommit() throws Exception {
        run(anna, "create table signals (id int primary key, name varchar unique, bit int)");
        run(anna, "create index bits on signals (bit)");
        for (int round = 0; round < 40; round++) {
            AtomicBoolean importing = new AtomicBoolean(true);
            Future<?> unconfirmed = inThread(() -> insertSignalsWhile(importing));
            for (int commit = 0; commit < 3; commit++) {
                Thread.sleep(5);
                run(ben, "update buses set name = 'Round " + round + "' where id = 1");
                ben.commit();
            }
            importing.set(false);
            unconfirmed.get();
            Files.copy(folder.resolve("live.mv.db"), folder.resolve("killed" + round + ".mv.db"));
            anna.rollback();

            try (Connection restarted = new org.h2.Driver().connect(url("killed" + round), new Properties())) {
                assertThat(run(restarted, "select name from buses where id = 1"))
                        .containsExactly("Round " + round);
                for (String index : List.of("id >= 0", "name >= ''", "bit >= 0")) {
                    assertThat(run(restarted, "select id from signals where " + index))
                            .as(index)
                            .isEmpty();
                }
            }
        }
    }

    /** A reader has no turn, so another thread could be half-way through a row. */
    @ParameterizedTest
    @ValueSource(strings = {"commit", "rollback", "autoCommit", "isolation"})
    void aReaderNeverMakesH2Save(String way) throws Exception {
        run(ben, "insert into buses select x, 'Enough for new statistics ' || x from system_range(10, 3000)");
        ben.rollback();
        run(anna, "update buses set name = 'Unsaved' where id = 1");
        byte[] before = Files.readAllBytes(folder.resolve("live.mv.db"));

        run(ben, "select name from buses");
        end(ben, way);

        assertThat(folder.resolve("live.mv.db")).hasBinaryContent(before);
    }

    @Test
    void anOpenTransactionDoesNotHoldUpAWriteOfOtherRows() throws Exception {
        run(anna, "update buses set name = 'Comfort' where id = 1");
        run(ben, "update buses set name = 'Drive' where id = 2");
        ben.commit();
        anna.rollback();

        assertThat(names()).containsExactly("Body", "Drive");
    }

    @Test
    void aReaderDoesNotWaitForAStatementThatWrites() throws Exception {
        gate = new CompletableFuture<>();
        run(anna, "create alias slowly for '" + getClass().getName() + ".slowly'");
        Future<?> writing = untilItWaits(() -> run(anna, "update buses set name = slowly('Comfort') where id = 1"));

        assertThat(run(ben, "select name from buses where id = 1")).containsExactly("Body");
        ben.commit();
        ben.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
        try (PreparedStatement query = ben.prepareStatement("select 1 from buses")) {
            assertThat(query.executeQuery().next()).isTrue();
        }
        ben.rollback();

        gate.complete(null);
        writing.get();
    }

    /** H2 calls this. */
    public static String slowly(String text) {
        gate.join();
        return text;
    }

    @ParameterizedTest
    @ValueSource(strings = {"commit", "autoCommit", "isolation"})
    void aLockWaitsForTheCommitAndSeesIt(String way) throws Exception {
        run(anna, "update buses set name = 'Comfort' where id = 1");
        Future<List<String>> locked = untilItWaits(() -> run(ben, LOCK));

        end(anna, way);

        assertThat(locked.get()).containsExactly("Comfort");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rollback", "savepoint", "close"})
    void aLockWaitsForTheRollback(String way) throws Exception {
        Savepoint start = anna.setSavepoint();
        run(anna, "update buses set name = 'Comfort' where id = 1");
        Future<List<String>> locked = untilItWaits(() -> run(ben, LOCK));

        if (way.equals("savepoint")) {
            anna.rollback(start);
        } else {
            end(anna, way);
        }

        assertThat(locked.get()).containsExactly("Body");
    }

    @Test
    void aStatementThatMeetsALockHalfWayIsAppliedOnce() throws Exception {
        run(anna, "update buses set name = 'Drive' where id = 2");
        ben.setAutoCommit(true);
        Future<?> marked = untilItWaits(() -> run(ben, "update buses set name = name || '!'"));
        anna.commit();
        marked.get();

        assertThat(names()).containsExactly("Body!", "Drive!");
    }

    @Test
    void aBatchWaitsForALockedRowAndCountsEachOfItsOwn() throws Exception {
        run(anna, "update buses set name = 'Drive' where id = 2");
        try (PreparedStatement mark = ben.prepareStatement("update buses set name = name || '!' where id = ?")) {
            Future<int[]> counts = untilItWaits(() -> {
                for (int id = 1; id <= 3; id++) {
                    mark.setInt(1, id);
                    mark.addBatch();
                }
                return mark.executeBatch();
            });
            anna.commit();

            assertThat(counts.get()).containsExactly(1, 1, 0);
            assertThat(mark.executeBatch()).isEmpty();
        }
        ben.commit();
        assertThat(names()).containsExactly("Body!", "Drive!");
    }

    @Test
    void noOtherWriteComesBetweenTheRowsOfABatch() throws Exception {
        gate = new CompletableFuture<>();
        run(anna, "create alias slowly for '" + getClass().getName() + ".slowly'");
        run(anna, "create sequence arrivals start with 3");
        try (PreparedStatement insert =
                anna.prepareStatement("insert into buses values (next value for arrivals, slowly(?))")) {
            Future<?> batch = untilItWaits(() -> {
                for (String name : List.of("First", "Second", "Third")) {
                    insert.setString(1, name);
                    insert.addBatch();
                }
                return insert.executeBatch();
            });
            Future<?> single =
                    untilItWaits(() -> run(ben, "insert into buses values (next value for arrivals, 'Single')"));
            gate.complete(null);
            batch.get();
            single.get();
        }
        anna.commit();
        ben.commit();

        assertThat(names()).containsExactly("Body", "Chassis", "First", "Second", "Third", "Single");
    }

    @Test
    void aClearedBatchIsNotWrittenAndParametersLastUntilTheyAreSetAgain() throws Exception {
        try (PreparedStatement rename = anna.prepareStatement("update buses set name = name || ? where id = ?")) {
            rename.setString(1, "!");
            rename.setInt(2, 1);
            rename.addBatch();
            assertThatThrownBy(rename::executeUpdate).hasMessageContaining("batch");
            rename.clearBatch();
            rename.setInt(2, 2);
            rename.addBatch();
            assertThat(rename.executeBatch()).containsExactly(1);
            rename.setString(1, "?");
            rename.executeUpdate();
        }
        anna.commit();

        assertThat(names()).containsExactly("Body", "Chassis!?");
    }

    @Test
    void theLoserOfARaceForANameIsToldOfTheDuplicate() throws Exception {
        run(anna, "insert into buses values (3, 'Drive')");
        Future<?> loser = untilItWaits(() -> run(ben, "insert into buses values (4, 'Drive')"));
        anna.commit();

        assertThatThrownBy(loser::get).hasCauseInstanceOf(SQLIntegrityConstraintViolationException.class);
    }

    @Test
    void aWaitEndsAtTheLockTimeoutAndKeepsTheTransaction() throws Exception {
        run(anna, LOCK);
        run(ben, "set lock_timeout 50");
        run(ben, "update buses set name = 'Drive' where id = 2");

        assertThatThrownBy(() -> run(ben, LOCK)).isInstanceOf(SQLTimeoutException.class);
        ben.commit();
        assertThat(names()).containsExactly("Body", "Drive");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLockWaitsForATransactionThatWasPartlyRolledBack(boolean byAFailure) throws Exception {
        run(anna, "update buses set name = 'Comfort' where id = 1");
        if (byAFailure) {
            assertThatThrownBy(() -> run(anna, "insert into buses values (2, 'Twice')"))
                    .isInstanceOf(SQLIntegrityConstraintViolationException.class);
        } else {
            anna.rollback(anna.setSavepoint());
        }
        Future<List<String>> locked = untilItWaits(() -> run(ben, LOCK));
        anna.commit();

        assertThat(locked.get()).containsExactly("Comfort");
    }

    @Test
    void aDeadlockRollsBackOneAndLetsTheOtherGoOn() throws Exception {
        run(connect(), "insert into buses values (3, 'A bystander, who never commits')");
        run(anna, "update buses set name = 'Anna 1' where id = 1");
        run(ben, "update buses set name = name || ' of Ben' where id = 2");
        Future<?> survivor = untilItWaits(() -> run(anna, "update buses set name = name || ' of Anna' where id = 2"));

        assertThatThrownBy(() -> run(ben, LOCK)).isInstanceOf(SQLTransactionRollbackException.class);
        survivor.get();
        anna.commit();
        assertThat(names()).containsExactly("Anna 1", "Chassis of Anna");
    }

    @Test
    void aWaitThatWasGivenUpIsNoPartOfADeadlock() throws Exception {
        run(anna, "update buses set name = 'Drive' where id = 2");
        run(ben, LOCK);
        run(anna, "set lock_timeout 20");
        assertThatThrownBy(() -> run(anna, LOCK)).isInstanceOf(SQLTimeoutException.class);

        Future<List<String>> locked = untilItWaits(() -> run(ben, "select name from buses where id = 2 for update"));
        anna.commit();

        assertThat(locked.get()).containsExactly("Drive");
    }

    /** H2 gives the number of the waiter's ended transaction to the next one. */
    @Test
    void aWaiterWithoutATransactionIsNoPartOfADeadlock() throws Exception {
        Connection waiter = connect();
        waiter.setAutoCommit(true);
        run(anna, LOCK);
        Future<?> waiting = untilItWaits(() -> run(waiter, "update buses set name = 'Comfort' where id = 1"));
        run(ben, "update buses set name = 'Drive' where id = 2");

        Future<List<String>> locked = untilItWaits(() -> run(anna, "select name from buses where id = 2 for update"));
        ben.commit();

        assertThat(locked.get()).containsExactly("Drive");
        anna.commit();
        waiting.get();
    }

    @Test
    void aQueueOfWaitersIsNoDeadlock() throws Exception {
        run(anna, LOCK);
        List<Future<?>> queue = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Connection waiter = connect();
            run(waiter, "insert into buses values (" + (10 + i) + ", null)");
            queue.add(untilItWaits(() -> {
                run(waiter, "update buses set name = name || '!' where id = 1");
                waiter.commit();
                return true;
            }));
        }
        anna.commit();
        for (Future<?> waiter : queue) {
            waiter.get();
        }

        assertThat(run(anna, LOCK)).containsExactly("Body!!!!!!!!");
    }

    private int insertSignalsWhile(AtomicBoolean importing) throws SQLException {
        int id = 0;
        try (PreparedStatement insert = anna.prepareStatement("insert into signals values (?1, 'S' || ?1, ?1)")) {
            while (importing.get()) {
                insert.setInt(1, id++);
                insert.executeUpdate();
            }
        }
        return id;
    }

    private String url(String name) {
        return "jdbc:h2:file:" + folder.resolve(name) + ";WRITE_DELAY=0;MAX_COMPACT_TIME=0";
    }

    private Connection connect() throws SQLException {
        Connection connection = driver.connect(url("live"), new Properties());
        opened.add(connection);
        run(connection, "set lock_timeout 60000");
        connection.setAutoCommit(false);
        return connection;
    }

    private List<String> names() throws SQLException {
        return run(connect(), "select name from buses order by id");
    }

    private static List<String> run(Connection connection, String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
        }
        return values;
    }

    private static void end(Connection connection, String way) throws SQLException {
        switch (way) {
            case "commit" -> connection.commit();
            case "rollback" -> connection.rollback();
            case "autoCommit" -> connection.setAutoCommit(true);
            case "isolation" -> connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            case "close" -> connection.close();
            default -> throw new IllegalArgumentException(way);
        }
    }

    private static <T> Future<T> inThread(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task;
    }

    private static <T> Future<T> untilItWaits(Callable<T> work) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.start();
        while (LockSupport.getBlocker(thread) == null) {
            assertThat(task).as("it has to wait").isNotDone();
            Thread.sleep(1);
        }
        return task;
    }
}
