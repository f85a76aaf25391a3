@NullMarked
package org.canopy.entities.history;

import org.jspecify.annotations.NullMarked;
