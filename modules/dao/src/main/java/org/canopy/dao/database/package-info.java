@NullMarked
package org.canopy.dao.database;

import org.jspecify.annotations.NullMarked;
