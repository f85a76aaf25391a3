@NullMarked
package org.canopy.managers.generic;

import org.jspecify.annotations.NullMarked;
