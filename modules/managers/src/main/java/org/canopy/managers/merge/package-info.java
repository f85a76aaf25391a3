/** Merges a draft with its bus, record by record and field by field. Plain Java. */
@NullMarked
package org.canopy.managers.merge;

import org.jspecify.annotations.NullMarked;
