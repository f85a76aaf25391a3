@NullMarked
package org.canopy.managers.rules;

import org.jspecify.annotations.NullMarked;
