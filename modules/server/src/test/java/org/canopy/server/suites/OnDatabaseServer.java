package org.canopy.server.suites;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.platform.suite.api.ExcludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;

/** The tests of the API, of backups and of the DBA's commands. */
@Retention(RetentionPolicy.RUNTIME)
@SelectPackages({"org.canopy.server.rest", "org.canopy.server.databases"})
@IncludeClassNamePatterns(".*IT")
@ExcludeClassNamePatterns(".*CorpusIT")
@interface OnDatabaseServer {}
