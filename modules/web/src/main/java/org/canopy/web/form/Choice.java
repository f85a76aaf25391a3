package org.canopy.web.form;

import java.io.Serializable;

/** A record that a reference can point to. */
public record Choice(long id, String label) implements Serializable {}
