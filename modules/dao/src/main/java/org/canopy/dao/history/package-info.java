@NullMarked
package org.canopy.dao.history;

import org.jspecify.annotations.NullMarked;
