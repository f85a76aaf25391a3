@NullMarked
package org.canopy.managers.changes;

import org.jspecify.annotations.NullMarked;
