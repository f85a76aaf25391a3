@NullMarked
package org.canopy.entities.locks;

import org.jspecify.annotations.NullMarked;
