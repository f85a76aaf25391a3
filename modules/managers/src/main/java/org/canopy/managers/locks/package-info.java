@NullMarked
package org.canopy.managers.locks;

import org.jspecify.annotations.NullMarked;
