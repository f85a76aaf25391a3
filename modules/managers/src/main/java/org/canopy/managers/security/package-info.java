/** The security log. */
@NullMarked
package org.canopy.managers.security;

import org.jspecify.annotations.NullMarked;
