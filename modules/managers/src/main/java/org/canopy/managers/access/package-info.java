@NullMarked
package org.canopy.managers.access;

import org.jspecify.annotations.NullMarked;
