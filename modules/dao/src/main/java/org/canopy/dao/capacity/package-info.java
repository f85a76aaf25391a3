/** Keeps one user's work from using up the memory, threads and connections of the others. */
@NullMarked
package org.canopy.dao.capacity;

import org.jspecify.annotations.NullMarked;
