/** The controllers of vehicles and their parts. */
@NullMarked
package org.canopy.dao.vehicles;

import org.jspecify.annotations.NullMarked;
