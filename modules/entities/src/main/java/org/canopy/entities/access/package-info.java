@NullMarked
package org.canopy.entities.access;

import org.jspecify.annotations.NullMarked;
