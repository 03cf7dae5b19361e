package org.vireo.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/**
 * A million rounds of arithmetic, against the same in Vim script. Each script prints its sum, which must agree.
 *
 * @param timesItself whether the time is what the script prints after the sum, rather than the whole process's
 */
record LoopTrial(String name, Figure figure, boolean timesItself, String script) implements Trial {
    private static final String VIM_SCRIPT = """
            let started = reltime()
            let s = 0
            let i = 0
            while i < 1000000
              let s = s + i * 3 % 7
              let i = i + 1
            endwhile
            call setline(1, [s, reltimefloat(reltime(started)) * 1000]->map('string(v:val)'))
            %print
            """;

    static final List<Trial> ALL = List.of(
            new LoopTrial("ex", Figure.millis("Million-round loop in ex", 1 / 3.0), false, """
                    let s = 0
                    let i = 0
                    while i < 1000000
                    do {
                      let s = s + i * 3 % 7
                      let i = i + 1
                    }
                    calculate s
                    """),
            new LoopTrial("js", Figure.millis("Million-round loop in JavaScript, start aside", 0.1), true, """
                    js {
                      const started = Date.now();
                      let s = 0;
                      for (let i = 0; i < 1000000; i++) s = s + i * 3 % 7;
                      const millis = Date.now() - started;
                      print(s);
                      print(millis);
                    }
                    """));

    @Override
    public List<Figure> figures() {
        return List.of(figure);
    }

    @Override
    public Optional<Outcome> run(Contestant contestant, Venue venue) throws IOException, InterruptedException {
        Optional<List<String>> command = contestant.inBatch(venue.plan().home());
        if (command.isEmpty() || contestant == Contestant.NVI) {
            return Optional.empty();
        }
        double millis = venue.runScript(command.get(), (contestant == Contestant.VIREO ? script : VIM_SCRIPT) + "q!\n");
        List<String> printed = Files.readAllLines(venue.printed());
        try {
            return Optional.of(new Outcome(
                    List.of(timesItself ? Double.parseDouble(printed.get(1)) : millis),
                    printed.get(0).strip()));
        } catch (IndexOutOfBoundsException | NumberFormatException e) {
            throw new IOException("no result", e);
        }
    }
}
