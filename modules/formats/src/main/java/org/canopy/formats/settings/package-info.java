@NullMarked
package org.canopy.formats.settings;

import org.jspecify.annotations.NullMarked;
