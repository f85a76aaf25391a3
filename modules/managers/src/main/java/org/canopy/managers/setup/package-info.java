@NullMarked
package org.canopy.managers.setup;

import org.jspecify.annotations.NullMarked;
