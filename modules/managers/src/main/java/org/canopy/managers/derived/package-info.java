@NullMarked
package org.canopy.managers.derived;

import org.jspecify.annotations.NullMarked;
