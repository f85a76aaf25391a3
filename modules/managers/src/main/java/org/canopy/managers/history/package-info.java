@NullMarked
package org.canopy.managers.history;

import org.jspecify.annotations.NullMarked;
