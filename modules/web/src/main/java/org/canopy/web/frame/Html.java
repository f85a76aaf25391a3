package org.canopy.web.frame;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;

/** Writes a component's elements. Texts and attributes, given as pairs of name and value, are always escaped. */
public record Html(ResponseWriter writer, UIComponent component) {
    public Html(FacesContext faces, UIComponent component) {
        this(faces.getResponseWriter(), component);
    }

    public void element(String name, String text, String... attributes) throws IOException {
        start(name, attributes);
        text(text);
        end(name);
    }

    public void start(String name, String... attributes) throws IOException {
        writer.startElement(name, component);
        attributes(attributes);
    }

    /** Of the element that has just been started. */
    public void attributes(String... attributes) throws IOException {
        for (int index = 0; index < attributes.length; index += 2) {
            writer.writeAttribute(attributes[index], attributes[index + 1], null);
        }
    }

    public void text(String text) throws IOException {
        writer.writeText(text, null);
    }

    public void end(String name) throws IOException {
        writer.endElement(name);
    }
}
