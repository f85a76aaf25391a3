package org.canopy.dao.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "select updated_at from buses",
                "\n  SELECT 1",
                "(select 1) union (select 2)",
                "with recent as (select 1) select * from recent"
            })
    void aQueryOnlyReads(String sql) {
        assertThat(Sql.onlyReads(sql)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insert into buses_aud select * from buses",
                "drop all objects",
                "select id from buses where id=? for update",
                "select next value for bus_ids",
                "SELECT NEXTVAL('bus_ids')",
                "select id from final table (insert into buses (name) values (?))",
                "/* unknown */ select 1"
            })
    void anythingElseMayWrite(String sql) {
        assertThat(Sql.onlyReads(sql)).isFalse();
    }
}
