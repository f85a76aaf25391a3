@NullMarked
package org.canopy.managers.writing;

import org.jspecify.annotations.NullMarked;
