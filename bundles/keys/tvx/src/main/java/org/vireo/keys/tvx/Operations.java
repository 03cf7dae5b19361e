package org.vireo.keys.tvx;

import static org.vireo.keys.tvx.Operation.Kind.EDITING;
import static org.vireo.keys.tvx.Operation.Kind.LOCAL;
import static org.vireo.keys.tvx.Operation.Kind.OUTSIDE;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.vireo.api.edit.Caret;

/** Every operation of the three key sets. */
final class Operations {
    private final Map<String, Operation> byName = new HashMap<>();

    private Operations() {}

    static Map<String, Operation> all() {
        Operations all = new Operations();
        all.moving();
        all.finding();
        all.typing();
        all.erasing();
        all.keeping();
        all.others();
        return Map.copyOf(all.byName);
    }

    private void moving() {
        pair("right", "left", (tvx, n) -> tvx.moves.by(Caret.Unit.CHARACTER, n.value()));
        pair("down-column", "up-column", (tvx, n) -> tvx.moves.by(Caret.Unit.LINE, n.value()));
        pair("word-right", "word-left", (tvx, n) -> tvx.moves.overWords(n.value()));
        pair("down", "up", (tvx, n) -> tvx.moves.byLines(n.value()));
        pair("page", "page-up", (tvx, n) -> tvx.moves.byLines(n.value() * tvx.display.pageLines()));
        pair("half-page", "half-page-up", (tvx, n) -> tvx.moves.byLines(n.value() * tvx.display.halfPageLines()));
        edit("line-start", (tvx, n) -> tvx.cursor.moveTo(tvx.cursor.lineStart()));
        edit("line-end", (tvx, n) -> tvx.cursor.moveTo(tvx.cursor.lineEnd()));
        edit("top", (tvx, n) -> tvx.cursor.moveTo(0));
        edit("file-top", (tvx, n) -> tvx.cursor.moveTo(0));
        edit("end", (tvx, n) -> tvx.cursor.moveTo(tvx.cursor.end()));
        edit("last-line", (tvx, n) -> tvx.moves.toLine(Count.NONE));
        edit("line", (tvx, n) -> tvx.moves.toLine(new Count(n.value(), true)));
        edit("line-or-last", (tvx, n) -> tvx.moves.toLine(n));
        edit("note", (tvx, n) -> tvx.notes.note(n.value()));
        edit("return", (tvx, n) -> tvx.notes.returnTo(n.value()));
        edit("jump", (tvx, n) -> tvx.notes.jumpBack());
    }

    private void finding() {
        pair("find", "find-back", (tvx, n) -> tvx.finder.ask(n.value()));
        edit("find-in-file", (tvx, n) -> tvx.finder.ask(n.value()));
        edit("find-again", (tvx, n) -> tvx.finder.find(n.value()));
        pair("find-next", "find-previous", (tvx, n) -> tvx.finder.findOnward(n.value()));
        edit("insert-found", (tvx, n) -> tvx.finder.insertFound());
    }

    private void typing() {
        edit("insert", (tvx, n) -> tvx.typing.insert(n));
        edit("type", (tvx, n) -> tvx.typing.typeLastKey(n.value()));
        edit("insert-after", (tvx, n) -> tvx.typing.insertAt(tvx.cursor.nextInLine()));
        edit("insert-at-start", (tvx, n) -> tvx.typing.insertAt(tvx.cursor.lineStart()));
        edit("insert-at-end", (tvx, n) -> tvx.typing.insertAt(tvx.cursor.lineEnd()));
        typingAfter("open", (tvx, n) -> tvx.typing.open(tvx.cursor.at(), n.value()));
        typingAfter("open-above", (tvx, n) -> tvx.typing.open(tvx.cursor.lineStart(), n.value()));
        typingAfter("open-below", (tvx, n) -> tvx.typing.open(tvx.cursor.nextLine(), n.value()));
        edit("blank-above", (tvx, n) -> tvx.typing.open(tvx.cursor.lineStart(), n.value()));
        typingAfter("change", (tvx, n) -> tvx.erasing.clearCharacters(n.value()));
        typingAfter("change-lines", (tvx, n) -> tvx.erasing.clearLines(n.value()));
        typingAfter("change-to-start", (tvx, n) -> tvx.erasing.killTo(tvx.cursor.lineStart()));
        typingAfter("change-to-end", (tvx, n) -> tvx.erasing.killTo(tvx.cursor.lineEnd()));
        typingAfter("change-last", (tvx, n) -> tvx.erasing.clearLastThing());
        edit("replace", (tvx, n) -> tvx.typing.replace());
        edit("transpose", (tvx, n) -> tvx.typing.transpose());
        edit("toggle-case", (tvx, n) -> tvx.typing.toggleCase(n.value()));
        edit("join", (tvx, n) -> tvx.typing.join(n.value()));
        edit("tidy", (tvx, n) -> tvx.typing.tidy(n.value()));
    }

    private void erasing() {
        pair("kill", "kill-back", (tvx, n) -> tvx.erasing.killCharacters(n.value()));
        edit("kill-lines", (tvx, n) -> tvx.erasing.killLines(n.value()));
        edit("kill-to-start", (tvx, n) -> tvx.erasing.killTo(tvx.cursor.lineStart()));
        edit("kill-to-end", (tvx, n) -> tvx.erasing.killTo(tvx.cursor.lineEnd()));
        edit("kill-rest", (tvx, n) -> tvx.erasing.killPartOrLines(n));
        edit("kill-last", (tvx, n) -> tvx.erasing.killLastThing());
        edit("unkill", (tvx, n) -> tvx.erasing.unkill());
    }

    private void keeping() {
        edit("save", (tvx, n) -> tvx.saveBuffer.save(n.value(), false));
        edit("append", (tvx, n) -> tvx.saveBuffer.save(n.value(), true));
        edit("get", (tvx, n) -> tvx.saveBuffer.putAt(tvx.cursor.orPastEnd(tvx.cursor.at())));
        edit("put-above", (tvx, n) -> tvx.saveBuffer.putAt(tvx.cursor.lineStart()));
        edit("put-below", (tvx, n) -> tvx.saveBuffer.putAt(tvx.cursor.nextLine()));
        edit("loop", (tvx, n) -> tvx.loops.define(n.value()));
        edit("repeat", (tvx, n) -> tvx.loops.runCurrent(n.value()));
        edit("repeat-numbered", (tvx, n) -> tvx.loops.runNumbered(n.value()));
        edit("edit-loop", (tvx, n) -> tvx.loops.edit(n));
        edit("restore-loop", (tvx, n) -> tvx.loops.restore());
    }

    private void others() {
        add("nothing", LOCAL, (tvx, n) -> tvx.cursor.keepTrail());
        add("undo", LOCAL, (tvx, n) -> tvx.erasing.undo(n.value()));
        add("verify", LOCAL, (tvx, n) -> tvx.display.verify(n.value()));
        add("follow-link", LOCAL, (tvx, n) -> tvx.moves.followLink());
        add("status", LOCAL, (tvx, n) -> tvx.display.status());
        add("help", LOCAL, (tvx, n) -> tvx.display.help());
        add("parameter", LOCAL, (tvx, n) -> tvx.parameters.ask(n.value()));
        add("parameter-or-ex", OUTSIDE, (tvx, n) -> {
            if (n.given()) {
                tvx.parameters.ask(n.value());
            } else {
                tvx.files.ex();
            }
        });
        add("ex", OUTSIDE, (tvx, n) -> tvx.files.ex());
        add("system", OUTSIDE, (tvx, n) -> tvx.files.system());
        add("print", OUTSIDE, (tvx, n) -> tvx.files.print());
        add("yank-file", OUTSIDE, (tvx, n) -> tvx.files.yank(n.value() >= 0));
        add("put-file", OUTSIDE, (tvx, n) -> tvx.files.yank(false));
        add("command-file", OUTSIDE, (tvx, n) -> new CommandFile(tvx).ask());
        add("write", OUTSIDE, (tvx, n) -> tvx.files.write());
        add("exit", OUTSIDE, (tvx, n) -> tvx.files.exit());
        add("abort", OUTSIDE, (tvx, n) -> tvx.files.abort());
    }

    private void pair(String forward, String backward, BiConsumer<Tvx, Count> body) {
        edit(forward, body);
        edit(backward, (tvx, n) -> body.accept(tvx, n.negated()));
    }

    private void typingAfter(String name, BiConsumer<Tvx, Count> first) {
        edit(name, first.andThen((tvx, n) -> tvx.typing.insert(Count.NONE)));
    }

    private void edit(String name, BiConsumer<Tvx, Count> body) {
        add(name, EDITING, body);
    }

    private void add(String name, Operation.Kind kind, BiConsumer<Tvx, Count> body) {
        byName.put(name, new Operation(name, kind, body));
    }
}
