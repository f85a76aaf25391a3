@NullMarked
package org.canopy.managers.sheets;

import org.jspecify.annotations.NullMarked;
