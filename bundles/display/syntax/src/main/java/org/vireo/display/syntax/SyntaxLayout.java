package org.vireo.display.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;
import org.vireo.display.syntax.description.Language;
import org.vireo.display.syntax.lexer.Painting;

/** The plain layout, recoloured. */
final class SyntaxLayout implements Layout {
    private final Page page;
    private final Buffer buffer;
    private final Language language;
    private final Colouring ofBuffer;
    private final Layout plain;
    private @Nullable Detached detached;

    /** The colouring of some text other than the buffer's current one. */
    private record Detached(Text text, Colouring colouring) {}

    SyntaxLayout(Page page, Buffer buffer, Language language) {
        this.page = page;
        this.buffer = buffer;
        this.language = language;
        // This may set options, which the plain layout must then see.
        ofBuffer = page.editor().get(Colourings.class).of(buffer, language);
        plain = page.plainLayout();
    }

    @Override
    public Row row(Text text, long start) {
        Row row = plain.row(text, start);
        Cell[] cells = row.cells().toArray(new Cell[0]);
        long length = text.length();
        Painting painting = null;
        String face = "normal";
        long faceEnd = 0;
        for (int index = 0; index < cells.length; index++) {
            Cell cell = cells[index];
            long offset = cell.offset();
            if (offset >= length || !cell.face().equals("normal")) {
                continue;
            }
            if (offset >= faceEnd) {
                painting = painting != null && painting.covers(offset) ? painting : paint(text, offset);
                int run = painting.runAt(offset);
                face = painting.faceOf(run);
                faceEnd = painting.endOf(run);
            }
            if (!face.equals("normal")) {
                cells[index] = new Cell(cell.glyph(), cell.width(), face, offset);
            }
        }
        return new Row(row.start(), row.next(), row.endsLine(), Arrays.asList(cells));
    }

    /** The lexer rations its looks at each byte, and the colouring how much is read while the user waits. */
    @Override
    public boolean isBounded() {
        return true;
    }

    @Override
    public long rowStart(Text text, long place) {
        return plain.rowStart(text, place);
    }

    @Override
    public long column(Text text, long offset) {
        return plain.column(text, offset);
    }

    @Override
    public void forgetFrom(long offset) {
        plain.forgetFrom(offset);
    }

    private Painting paint(Text text, long offset) {
        if (text.equals(buffer.text())) {
            boolean onPaper = page.cursor().getAsLong() < 0;
            return onPaper ? ofBuffer.exact(text, offset) : ofBuffer.prompt(text, offset);
        }
        if (detached == null || !detached.text().equals(text)) {
            detached = new Detached(text, page.editor().get(Colourings.class).fresh(language));
        }
        return detached.colouring().exact(text, offset);
    }
}
