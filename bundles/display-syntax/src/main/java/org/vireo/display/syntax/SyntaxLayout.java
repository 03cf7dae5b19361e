package org.vireo.display.syntax;

import java.util.ArrayList;
import java.util.List;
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
        List<Cell> cells = new ArrayList<>(row.cells().size());
        Painting painting = new Painting(0);
        for (Cell cell : row.cells()) {
            if (cell.face().equals("normal") && cell.offset() < text.length()) {
                painting = painting.covers(cell.offset()) ? painting : paint(text, cell.offset());
                cells.add(new Cell(cell.glyph(), cell.width(), painting.faceAt(cell.offset()), cell.offset()));
            } else {
                cells.add(cell);
            }
        }
        return new Row(row.start(), row.next(), row.endsLine(), cells);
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
