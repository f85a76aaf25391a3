/** Reads what Envers has recorded of one table. */
@NullMarked
package org.canopy.dao.audit;

import org.jspecify.annotations.NullMarked;
