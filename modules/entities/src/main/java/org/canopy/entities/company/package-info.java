@NullMarked
package org.canopy.entities.company;

import org.jspecify.annotations.NullMarked;
