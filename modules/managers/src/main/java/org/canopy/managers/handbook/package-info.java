@NullMarked
package org.canopy.managers.handbook;

import org.jspecify.annotations.NullMarked;
