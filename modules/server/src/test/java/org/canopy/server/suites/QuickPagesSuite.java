package org.canopy.server.suites;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The browser tests on the demo. They take about as long as the other quick tests, which run beside them. */
@Suite
@SelectPackages("org.canopy.server.pages")
@IncludeClassNamePatterns(".*(IT|Test)")
@IncludeTags(QuickPagesSuite.TAG)
class QuickPagesSuite {
    static final String TAG = "demo-pages";
}
