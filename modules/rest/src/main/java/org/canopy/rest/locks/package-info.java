@NullMarked
package org.canopy.rest.locks;

import org.jspecify.annotations.NullMarked;
