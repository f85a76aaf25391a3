@NullMarked
package org.canopy.managers.company;

import org.jspecify.annotations.NullMarked;
