@NullMarked
package org.canopy.web.locks;

import org.jspecify.annotations.NullMarked;
