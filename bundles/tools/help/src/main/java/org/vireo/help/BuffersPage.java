package org.vireo.help;

import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Glyphs;
import org.vireo.api.typeset.Links;

/** Makes the page of {@code :bbrowse}: a link to each buffer. */
final class BuffersPage {
    private BuffersPage() {}

    /** @param all whether the editor's own pages are listed too */
    static String html(List<Buffer> buffers, boolean all) {
        StringBuilder html = new StringBuilder("<h1>Buffers</h1>\n<pre>\n");
        for (Buffer buffer : buffers) {
            if (all || buffer.file().isPresent() || buffer.settings().get(OptionKeys.MODIFIABLE)) {
                html.append("%3d  <a href=\"buffer:%s\">%s</a>%s\n"
                        .formatted(
                                buffer.id(),
                                Links.encode("#" + buffer.id()),
                                Links.escape(Glyphs.printable(buffer.name())),
                                buffer.isModified() ? "  [Modified]" : ""));
            }
        }
        return html.append("</pre>\n").toString();
    }
}
