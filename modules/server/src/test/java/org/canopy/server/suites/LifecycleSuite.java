package org.canopy.server.suites;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that start, kill and upgrade servers of their own. Suites start by name, and this is the longest. */
@Suite
@SelectPackages("org.canopy.server.operation")
@IncludeClassNamePatterns(".*IT")
class LifecycleSuite {}
