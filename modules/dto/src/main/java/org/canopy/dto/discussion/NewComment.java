package org.canopy.dto.discussion;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/** See {@link CommentDto}. A text mentions a user as {@code @login}. */
@Table(value = "new-comments", label = "text")
public record NewComment(
        String table,
        long recordId,
        @Nullable Long replyToId,
        @Initial("") @Size(max = 600) String about,
        @Multiline @NotBlank @Size(max = 10_000) String text) {}
