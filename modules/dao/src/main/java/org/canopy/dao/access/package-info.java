@NullMarked
package org.canopy.dao.access;

import org.jspecify.annotations.NullMarked;
