@NullMarked
package org.canopy.managers.migration;

import org.jspecify.annotations.NullMarked;
