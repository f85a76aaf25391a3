package org.canopy.web.frame;

import java.io.Serializable;

/** Something to click: a name, or what Canopy calls a page. */
public record Link(String text, Address address) implements Serializable {}
