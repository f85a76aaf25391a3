package org.canopy.server.suites;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The command, backups and migrations on the embedded database. Each of their steps starts a process. */
@Suite
@SelectPackages("org.canopy.server.databases")
@SelectClasses(names = "org.canopy.server.CommandIT")
@IncludeClassNamePatterns(".*IT")
class EmbeddedSuite {}
