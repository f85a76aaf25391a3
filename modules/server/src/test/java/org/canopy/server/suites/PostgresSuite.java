package org.canopy.server.suites;

import org.canopy.server.support.DatabaseServer;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.Suite;

@Suite
@OnDatabaseServer
class PostgresSuite {
    @BeforeSuite
    static void chooseDatabase() {
        DatabaseServer.choose("postgresql");
    }
}
