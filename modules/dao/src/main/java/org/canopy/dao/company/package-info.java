@NullMarked
package org.canopy.dao.company;

import org.jspecify.annotations.NullMarked;
