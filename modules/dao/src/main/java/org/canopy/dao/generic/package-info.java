@NullMarked
package org.canopy.dao.generic;

import org.jspecify.annotations.NullMarked;
