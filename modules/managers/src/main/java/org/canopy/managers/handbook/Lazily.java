package org.canopy.managers.handbook;

import j2html.rendering.HtmlBuilder;
import j2html.tags.DomContent;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Content that is made piece by piece while it is written. A whole handbook would not fit into memory as tags. */
final class Lazily<T> extends DomContent {
    private final List<T> items;
    private final Function<? super T, DomContent> content;

    private Lazily(List<T> items, Function<? super T, DomContent> content) {
        this.items = items;
        this.content = content;
    }

    static <T> DomContent each(List<T> items, Function<? super T, DomContent> content) {
        return new Lazily<>(items, content);
    }

    @Override
    public <A extends Appendable> A render(HtmlBuilder<A> out, Object model) throws IOException {
        for (T item : items) {
            content.apply(item).render(out, model);
        }
        return out.output();
    }
}
