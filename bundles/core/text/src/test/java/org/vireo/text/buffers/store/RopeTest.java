package org.vireo.text.buffers.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

class RopeTest {
    @TempDir
    Path folder;

    @Property(tries = 200)
    void agreesWithAString(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder model = new StringBuilder();
        Rope rope = Rope.NOTHING;
        for (int step = 0; step < 60; step++) {
            int from = random.nextInt(model.length() + 1);
            int to = from + random.nextInt(Math.min(model.length() - from, random.nextBoolean() ? 5 : 20_000) + 1);
            int rarity = step % 2 == 0 ? 9 : 30_000;
            char[] characters = new char[random.nextInt(random.nextBoolean() ? 5 : 20_000)];
            for (int i = 0; i < characters.length; i++) {
                int n = random.nextInt(rarity);
                characters[i] = n == 0 ? '\n' : (char) ('0' + n % 10);
            }
            String inserted = new String(characters);
            model.replace(from, to, inserted);
            rope = rope.replace(from, to, Rope.from(Text.of(inserted)));
            compare(rope, model.toString(), random.nextInt(model.length() + 1));
        }
    }

    @Property(tries = 20)
    void agreesWithAStringWhileEditsStayClose(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder model = new StringBuilder("0123456\n".repeat(12_000));
        Rope rope = Rope.from(Text.of(model.toString()));
        int at = 0;
        for (int step = 0; step < 2000; step++) {
            at = Math.floorMod(
                    at + (step % 300 == 0 ? random.nextInt(90_000) : random.nextInt(500) - 150), model.length() + 1);
            int to = Math.min(model.length(), at + random.nextInt(100));
            String inserted = "ab\ncd".repeat(20).substring(random.nextInt(101));
            assertThat(rope.slice(at, to).string()).isEqualTo(model.substring(at, to));
            model.replace(at, to, inserted);
            rope = rope.replace(at, to, Rope.from(Text.of(inserted)));
            assertThat(rope.lineStart(at)).isEqualTo(model.lastIndexOf("\n", at - 1) + 1);
            if (step % 100 == 99) {
                compare(rope, model.toString(), at);
            }
        }
        assertThat(rope.root().height).isLessThan(20);
    }

    @Property(tries = 50)
    void aLogGivesBackItsChanges(@ForAll long seed) {
        Random random = new Random(seed);
        Rope text = Rope.from(Text.of("0123456\n".repeat(3000)));
        List<Change> changes = random.ints(20, 0, 10_000)
                .mapToObj(at -> new Change(at, text.slice(at, at + random.nextInt(9000)), Text.of("x".repeat(at % 3))))
                .toList();
        ChangeLog log = new ChangeLog();
        changes.forEach(log::add);
        for (int i = 0; i < changes.size(); i++) {
            assertThat(log.get(i).at()).isEqualTo(changes.get(i).at());
            assertThat(log.get(i).removed().isSameAs(changes.get(i).removed())).isTrue();
            assertThat(log.get(i).inserted().isSameAs(changes.get(i).inserted()))
                    .isTrue();
        }
    }

    private static void compare(Rope rope, String model, int at) {
        int lineStart = model.lastIndexOf('\n', at - 1) + 1;
        long line = 1 + newlines(model, at);
        assertThat(rope.string().equals(model)).isTrue();
        assertThat(rope.byteAt(at)).isEqualTo((model + "\n").charAt(at));
        assertThat(rope.lineStart(at)).isEqualTo(lineStart);
        assertThat(rope.lineEnd(at)).isEqualTo((model + "\n").indexOf('\n', at));
        assertThat(rope.lineOf(at)).isEqualTo(line);
        assertThat(rope.startOfLine(line)).isEqualTo(lineStart);
        assertThat(rope.lineCount()).isEqualTo(newlines(model, model.length()));
    }

    private static int newlines(String model, int before) {
        int count = 0;
        for (int at = model.indexOf('\n'); at >= 0 && at < before; at = model.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }

    @Test
    void staysShallowUnderManyEdits() {
        Rope rope = Rope.NOTHING;
        Random random = new Random(1);
        for (int step = 0; step < 30_000; step++) {
            long at = step % 3 == 0 ? 0 : random.nextLong(rope.length() + 1);
            rope = rope.replace(at, at, Rope.from(Text.of("x".repeat(1 + random.nextInt(200)))));
        }
        assertThat(rope.root().height).isLessThan(25);
    }

    @Test
    void aLargeResultSpillsToDiskAndReadsBack() {
        TextBuilder builder = new RopeBuilder(folder, RopeBuilder.MEMORY_BYTES);
        byte[] line = ("y".repeat(999) + "\n").getBytes(UTF_8);
        for (int count = 0; count < 40_000; count++) {
            builder.append(line, 0, line.length);
        }
        Text text = builder.append("end\n").build();
        assertThat(text.lineCount()).isEqualTo(40_001);
        assertThat(text.string(text.startOfLine(40_001) - 2, text.length())).isEqualTo("y\nend\n");
        assertThat(folder).isEmptyDirectory();
    }
}
