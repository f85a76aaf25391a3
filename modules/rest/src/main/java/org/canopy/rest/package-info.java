@NullMarked
package org.canopy.rest;

import org.jspecify.annotations.NullMarked;
