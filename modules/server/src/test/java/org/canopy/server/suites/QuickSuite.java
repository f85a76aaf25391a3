package org.canopy.server.suites;

import org.junit.platform.suite.api.ExcludeClassNamePatterns;
import org.junit.platform.suite.api.ExcludePackages;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Everything that no other suite takes from it, so that a new test cannot be left out. */
@Suite
@SelectPackages("org.canopy.server")
@ExcludePackages({"org.canopy.server.operation", "org.canopy.server.databases", "org.canopy.server.load"})
@IncludeClassNamePatterns(".*(IT|Test)")
@ExcludeClassNamePatterns(".*\\.CommandIT")
@ExcludeTags(QuickPagesSuite.TAG)
class QuickSuite {}
