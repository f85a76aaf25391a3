@NullMarked
package org.canopy.managers.exchange;

import org.jspecify.annotations.NullMarked;
