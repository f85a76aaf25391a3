@NullMarked
package org.canopy.dao.locks;

import org.jspecify.annotations.NullMarked;
