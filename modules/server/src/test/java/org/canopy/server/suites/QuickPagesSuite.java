package org.canopy.server.suites;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** As many of the tests in the browser as take about as long as the other quick tests, which run beside them. */
@Suite
@SelectPackages("org.canopy.server.pages")
@IncludeClassNamePatterns(".*(IT|Test)")
@IncludeTags(QuickPagesSuite.TAGS)
class QuickPagesSuite {
    static final String TAGS = "demo-pages & !accessibility";
}
