@NullMarked
package org.canopy.cli.database;

import org.jspecify.annotations.NullMarked;
