package org.vireo.display.man.roff;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.vireo.api.text.Chars;

/** The requests that make and change macros, strings, diversions, registers and characters. */
final class DefiningRequests {
    private final Roff roff;
    private final Definitions table;
    private final NumberRegisters registers;

    DefiningRequests(Roff roff) {
        this.roff = roff;
        table = roff.definitions();
        registers = roff.registers();
    }

    void install() {
        installMacros();
        installRegisters();
        installCharacters();
    }

    private void installMacros() {
        for (String compatible : List.of("", "1")) {
            table.define("de" + compatible, call -> macro(call.words(), false));
            table.define("am" + compatible, call -> macro(call.words(), true));
            table.define("dei" + compatible, call -> macro(indirect(call), false));
            table.define("ami" + compatible, call -> macro(indirect(call), true));
            table.define("ds" + compatible, call -> string(call, false));
            table.define("as" + compatible, call -> string(call, true));
        }
        table.define("ig", call -> readUntil(word(call.words(), 0, "."), line -> {}));
        table.define("rm", call -> call.words().forEach(table::remove));
        table.define("rn", withTwo(table::rename));
        table.define("als", withTwo(table::alias));
        table.define("di", call -> divert(call.operand(), false));
        table.define("da", call -> divert(call.operand(), true));
        table.alias("box", "di");
        table.alias("boxa", "da");
        table.define("chop", call -> edit(call.operand(), body -> body.slice(0, Math.max(0, body.length() - 1))));
        table.define("substring", call -> edit(call.argument(0).text(), body -> substring(body, call)));
        table.defineStrings(".T", "utf8");
    }

    private void installRegisters() {
        table.define("nr", call -> {
            List<String> words = call.words();
            registers.assign(word(words, 0, ""), word(words, 1, ""));
            Arithmetic.evaluate(word(words, 2, ""), 'u').ifPresent(step -> registers.setStep(words.get(0), step));
        });
        table.define("rr", call -> call.words().forEach(registers::remove));
        table.define("af", withTwo(registers::setFormat));
        table.define("aln", withTwo(registers::alias));
        table.define("rnn", withTwo((old, name) -> {
            registers.alias(name, old);
            registers.remove(old);
        }));
        table.define("length", call -> {
            Phrase line = roff.expander().copy(call.rest().phrase());
            registers.set(nameIn(line), valueIn(line).length());
        });
    }

    private void installCharacters() {
        Syntax syntax = roff.syntax();
        table.define("tr", this::translate);
        table.define("char", call -> character(call, true));
        table.define("fchar", call -> character(call, false));
        table.define("rchar", call -> call.arguments().forEach(roff.inline()::restore));
        table.define("cc", call -> syntax.control = firstOf(call, '.'));
        table.define("c2", call -> syntax.noBreakControl = firstOf(call, '\''));
        table.define("eo", call -> syntax.escapes = false);
        table.define("ec", call -> {
            syntax.escape = firstOf(call, '\\');
            syntax.escapes = true;
        });
    }

    private List<String> indirect(Call call) {
        return call.words().stream().map(name -> table.body(name).text()).toList();
    }

    private void macro(List<String> words, boolean append) {
        if (words.isEmpty()) {
            return;
        }
        StringBuilder body = new StringBuilder();
        Optional<Line> ending = readUntil(
                word(words, 1, "."),
                line -> body.append(roff.expander().copy(line).text()).append('\n'));
        store(words.get(0), Phrase.of(body.toString()), append);
        if (words.size() > 1) {
            ending.ifPresent(line -> roff.budget().nest(() -> roff.interpret(line)));
        }
    }

    /** Passes on lines up to the one that calls a name, which it returns. */
    private Optional<Line> readUntil(String name, Consumer<Phrase> reader) {
        while (roff.input().hasNext()) {
            Line line = roff.input().next();
            Phrase phrase = line.phrase();
            int start = phrase.skipBlanks(1);
            if (phrase.charAt(0) == '.'
                    && phrase.text().startsWith(name, start)
                    && " \t\n\\".indexOf(phrase.charAt(start + name.length())) >= 0) {
                return Optional.of(line);
            }
            reader.accept(phrase);
        }
        return Optional.empty();
    }

    private void string(Call call, boolean append) {
        Phrase line = roff.expander().copy(call.rest().phrase());
        if (!line.isEmpty()) {
            store(nameIn(line), Phrase.of(valueIn(line).text()), append);
        }
    }

    private void divert(String name, boolean append) {
        if (name.isEmpty()) {
            roff.output().endDiversion().ifPresent(ended -> store(ended.name, ended.close(registers), true));
        } else {
            store(name, Phrase.EMPTY, append);
            roff.output().divert(new Diversion(name));
        }
    }

    private void store(String name, Phrase body, boolean append) {
        if (append) {
            edit(name, old -> old.plus(body));
        } else {
            table.store(name, body);
        }
    }

    private void edit(String name, UnaryOperator<Phrase> change) {
        Phrase body = table.body(name);
        if (roff.budget().spend(body.length())) {
            table.rewrite(name, change.apply(body));
        }
    }

    private static Phrase substring(Phrase body, Call call) {
        int one = indexIn(body, call.number(1, 'u').orElse(0));
        int other = indexIn(body, call.number(2, 'u').orElse(-1));
        return body.slice(Math.min(one, other), Math.max(one, other) + 1);
    }

    private static int indexIn(Phrase body, int index) {
        return Math.max(0, Math.min(body.length(), index < 0 ? body.length() + index : index));
    }

    private void translate(Call call) {
        Phrase pairs = roff.expander().expand(call.rest().phrase());
        int at = 0;
        while (at < pairs.length()) {
            int middle = Escapes.skip(pairs, at);
            int end = Escapes.skip(pairs, middle);
            if (pairs.charAt(at) != ' ') {
                Phrase replacement = middle < pairs.length() ? pairs.slice(middle, end) : Phrase.of("\\ ");
                roff.inline().substitute(pairs.slice(at, middle), replacement);
            }
            at = end;
        }
    }

    private void character(Call call, boolean overrides) {
        Phrase line = roff.expander().copy(call.rest().phrase());
        Phrase character = line.slice(0, Escapes.skip(line, 0));
        if (overrides || !roff.inline().exists(character)) {
            roff.inline().substitute(character, unquoted(line, character.length()));
        }
    }

    private static String nameIn(Phrase line) {
        int end = 0;
        while (end < line.length() && !Chars.isBlank(line.charAt(end))) {
            end++;
        }
        return line.text().substring(0, end);
    }

    private static Phrase valueIn(Phrase line) {
        return unquoted(line, nameIn(line).length());
    }

    private static Phrase unquoted(Phrase line, int from) {
        int start = line.skipBlanks(from);
        return line.from(line.charAt(start) == '"' ? start + 1 : start);
    }

    private static char firstOf(Call call, char otherwise) {
        return call.rest().phrase().isEmpty() ? otherwise : call.rest().phrase().charAt(0);
    }

    private static String word(List<String> words, int index, String otherwise) {
        return index < words.size() ? words.get(index) : otherwise;
    }

    private static Consumer<Call> withTwo(BiConsumer<String, String> action) {
        return call -> {
            List<String> words = call.words();
            if (words.size() >= 2) {
                action.accept(words.get(0), words.get(1));
            }
        };
    }
}
