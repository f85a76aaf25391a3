@NullMarked
package org.canopy.managers.undo;

import org.jspecify.annotations.NullMarked;
