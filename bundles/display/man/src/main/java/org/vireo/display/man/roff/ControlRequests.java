package org.vireo.display.man.roff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The requests that choose which lines run. */
final class ControlRequests {
    private final Roff roff;

    /** For each {@code .ie} that still lacks its {@code .el}, whether that is to run. */
    private final Deque<Boolean> alternatives = new ArrayDeque<>();

    ControlRequests(Roff roff) {
        this.roff = roff;
    }

    void install() {
        Definitions table = roff.definitions();
        table.define("if", call -> conditional(call, false));
        table.define("ie", call -> conditional(call, true));
        table.define("el", call -> branch(!alternatives.isEmpty() && alternatives.pop(), call.rest()));
        table.define("while", this::loop);
        table.define("break", call -> roff.flow = Roff.Flow.BREAK);
        table.define("continue", call -> roff.flow = Roff.Flow.CONTINUE);
        table.define("return", call -> roff.flow = Roff.Flow.RETURN);
        table.define("nop", call -> branch(true, call.rest()));
        table.define("do", call -> roff.budget().nest(() -> roff.request(call.rest(), true)));
        table.define("shift", call -> roff.expander().shift(call.number(0, 'u').orElse(1)));
        table.define("em", call -> {
            String macro = call.operand();
            roff.traps().atEnd(() -> roff.spring(macro));
        });
        table.define("it", this::inputTrap);
        table.alias("itc", "it");
        table.define("so", this::refer);
        roff.registers().report(".$", roff.expander()::argumentCount);
    }

    private void conditional(Call call, boolean hasAlternative) {
        Condition condition = Condition.read(roff, call.rest().phrase());
        boolean holds = condition.holds();
        if (hasAlternative) {
            alternatives.push(!holds);
        }
        branch(holds, call.rest().from(condition.end()));
    }

    private void branch(boolean taken, Line first) {
        if (!taken) {
            block(first);
            return;
        }
        Line body = opened(first);
        if (!body.phrase().isEmpty()) {
            roff.budget().nest(() -> roff.interpret(body));
        }
    }

    private void loop(Call call) {
        Condition condition = Condition.read(roff, call.rest().phrase());
        List<Line> body = block(call.rest().from(condition.end()));
        int cost = condition.end()
                + body.stream().mapToInt(line -> line.phrase().length() + 1).sum();
        body.set(0, opened(body.get(0)));
        if (body.get(0).phrase().isEmpty()) {
            body.remove(0);
        }
        while (roff.flow == Roff.Flow.ON && roff.budget().spend(cost) && condition.holds()) {
            roff.run(body.iterator());
            roff.flow = roff.flow == Roff.Flow.CONTINUE ? Roff.Flow.ON : roff.flow;
        }
        roff.flow = roff.flow == Roff.Flow.BREAK ? Roff.Flow.ON : roff.flow;
    }

    /** A line, and as many more as it takes to close its braces. */
    private List<Line> block(Line first) {
        List<Line> lines = new ArrayList<>(List.of(first));
        for (int open = braces(first); open > 0 && roff.input().hasNext(); ) {
            Line line = roff.input().next();
            lines.add(line);
            open += braces(line);
        }
        return lines;
    }

    private static int braces(Line line) {
        Phrase phrase = line.phrase();
        int open = 0;
        for (int at = phrase.text().indexOf('\\'); at >= 0; at = phrase.text().indexOf('\\', at + 2)) {
            open += phrase.charAt(at + 1) == '{' ? 1 : phrase.charAt(at + 1) == '}' ? -1 : 0;
        }
        return open;
    }

    /** A branch without the blanks and the brace that it starts with. */
    private static Line opened(Line line) {
        Phrase phrase = line.phrase();
        int at = phrase.skipBlanks(0);
        while (phrase.text().startsWith("\\{", at)) {
            at = phrase.skipBlanks(at + 2);
        }
        return line.from(at);
    }

    private void inputTrap(Call call) {
        String macro = call.argument(1).text();
        roff.traps().after(call.number(0, 'u').orElse(1), Traps.Kind.MACRO, () -> {
            if (roff.budget().spend(macro.length())) {
                roff.spring(macro);
            }
        });
    }

    /** A page does not get to read files, so an inclusion is shown as a reference: to ls(1), for man1/ls.1. */
    private void refer(Call call) {
        Phrase path = call.argument(0);
        int name = path.text().lastIndexOf('/') + 1;
        int end = path.text().endsWith(".gz") ? path.length() - ".gz".length() : path.length();
        int dot = path.text().lastIndexOf('.', end - 1);
        roff.output().endRow();
        roff.print(Phrase.of("See "));
        if (dot > name && Character.isDigit(path.charAt(dot + 1))) {
            roff.print(path.slice(name, dot), Font.BOLD);
            roff.print(Phrase.of("(").plus(path.slice(dot + 1, end)).plus(Phrase.of(")")));
        } else {
            roff.print(path, Font.ITALIC);
        }
        roff.output().endRow();
    }
}
