package org.canopy.server.suites;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The heaviest work that users may ask for. */
@Suite
@SelectPackages("org.canopy.server.load")
@IncludeClassNamePatterns(".*IT")
class LoadSuite {}
