@NullMarked
package org.canopy.entities.generic;

import org.jspecify.annotations.NullMarked;
