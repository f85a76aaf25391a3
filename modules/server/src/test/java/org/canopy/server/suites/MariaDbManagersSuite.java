package org.canopy.server.suites;

import org.canopy.server.support.DatabaseServer;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

@Suite
@SelectPackages("org.canopy.server.managers")
@IncludeClassNamePatterns(".*IT")
class MariaDbManagersSuite {
    @BeforeSuite
    static void chooseDatabase() {
        DatabaseServer.choose("mariadb");
    }
}
