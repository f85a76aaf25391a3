@NullMarked
package org.canopy.dao.schema;

import org.jspecify.annotations.NullMarked;
