/** What the environment sets. */
@NullMarked
package org.canopy.managers.config;

import org.jspecify.annotations.NullMarked;
