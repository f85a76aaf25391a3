@NullMarked
package org.canopy.managers.analysis;

import org.jspecify.annotations.NullMarked;
