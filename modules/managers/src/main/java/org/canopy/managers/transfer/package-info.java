@NullMarked
package org.canopy.managers.transfer;

import org.jspecify.annotations.NullMarked;
