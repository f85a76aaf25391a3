/** Discussions of records and change requests. */
@NullMarked
package org.canopy.managers.discussion;

import org.jspecify.annotations.NullMarked;
