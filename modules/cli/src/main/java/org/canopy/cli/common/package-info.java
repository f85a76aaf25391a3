/** What all commands share. */
@NullMarked
package org.canopy.cli.common;

import org.jspecify.annotations.NullMarked;
