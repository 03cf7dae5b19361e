package org.vireo.acceptance.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Listener;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/**
 * Kills real editors at random moments of random editing, and checks what comes back. It is a tool, not a test: see
 * docs/testing.md.
 */
public final class Soak {
    private static final long PROMISE_MILLIS = 100;
    private static final String TEXT = "alpha beta gamma\n\tdelta (epsilon) é漢\n\nzeta eta theta\n".repeat(20);
    private static final List<String> COMMANDS = List.of(
            "ihello<Esc>",
            "A wörld<CR>more<Esc>",
            "onew line<BS><BS><Esc>",
            "x",
            "dw",
            "dd",
            "yyp",
            "cwother<Esc>",
            "J",
            ">>",
            "u",
            "u",
            "<C-R>",
            ".",
            "j",
            "3j",
            "k",
            "w",
            "G",
            "gg",
            ":%s/a/AA/e<CR>",
            ":g/eta/m0<CR>",
            ":w<CR>",
            ":w<CR>");
    private static final List<String> FLAGS = List.of("-u", "NONE", "-N", "--cmd", "set report=9999", "f.txt");

    private Soak() {}

    /** Every text that the buffer has in turn, and how many of them each key has led to. */
    private record Model(List<String> texts, List<Integer> reached) {}

    /** Takes a start value for the random numbers, and a number of kills. */
    public static void main(String[] arguments) throws Exception {
        long seed = Long.parseLong(arguments[0]);
        int kills = Integer.parseInt(arguments[1]);
        Path root = Files.createTempDirectory("vireo-soak");
        int lost = 0;
        for (int kill = 0; kill < kills; kill++) {
            Optional<String> loss =
                    killOnce(Files.createDirectory(root.resolve("run" + kill)), new Random(seed + kill));
            if (loss.isPresent()) {
                lost++;
                System.out.println((seed + kill) + ": " + loss.get());
            }
        }
        System.out.println(kills + " kills, " + lost + " with a loss; their folders are in " + root);
        System.exit(lost == 0 ? 0 : 1);
    }

    private static Optional<String> killOnce(Path folder, Random random) throws Exception {
        int[] keys = KeyNames.parse(random.ints(40, 0, COMMANDS.size())
                        .mapToObj(COMMANDS::get)
                        .collect(Collectors.joining()))
                .codePoints()
                .toArray();
        Model model = model(Files.createDirectory(folder.resolve("model")), keys);
        Files.writeString(folder.resolve("f.txt"), TEXT);
        if (random.nextInt(4) == 0) {
            Files.createLink(folder.resolve("twin"), folder.resolve("f.txt"));
        }
        int promised = typeAndKill(folder, keys, random);
        String onDisk = Product.read(folder.resolve("f.txt"));
        boolean cutShort = Product.batch(folder, "", "-r").out().contains("cut short");
        if (!model.texts().contains(onDisk) && !cutShort) {
            return Optional.of("the file is neither old nor new");
        }
        Platform.Outcome recovery = Product.batch(folder, "w! recovered\nq!\n", "-n", "-r", "f.txt");
        String recovered = recovery.status() == 0 ? Product.read(folder.resolve("recovered")) : onDisk;
        return model.texts().lastIndexOf(recovered) >= model.reached().get(promised)
                ? Optional.empty()
                : Optional.of("the text is older than key " + promised + " " + recovery.err());
    }

    private static Model model(Path folder, int[] keys) throws IOException {
        Files.writeString(folder.resolve("f.txt"), TEXT);
        Model model = new Model(new CopyOnWriteArrayList<>(List.of(TEXT)), new ArrayList<>(List.of(0)));
        Listener spy = new Listener(
                "soak",
                Set.of("VimEnter"),
                (editor, event) -> editor.get(Buffers.class)
                        .onChange((buffer, change) ->
                                model.texts().add(buffer.text().string())));
        try (Subscription offered = Product.PLATFORM.offer(Listener.class, spy);
                Headless editor = Product.PLATFORM.open(
                        folder, Stream.concat(Stream.of("-n"), FLAGS.stream()).toArray(String[]::new))) {
            for (int key : keys) {
                editor.type(key == '<' ? "<lt>" : Character.toString(key));
                model.reached().add(model.texts().size() - 1);
            }
        }
        return model;
    }

    /**
     * Returns how many keys had been dealt with {@link #PROMISE_MILLIS} before the kill. The editor logs each key as
     * it takes it, by which time the one before is done, and has been drawn unless this one was already waiting.
     */
    private static int typeAndKill(Path folder, int[] keys, Random random) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(Product.HOME.resolve("vireo").toString(), "--not-a-term", "-w", "log"));
        command.addAll(FLAGS);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        builder.environment().put("HOME", folder.toString());
        Process editor = builder.start();
        List<Long> taken = new ArrayList<>();
        try {
            long bytes = 0;
            int count = 1 + random.nextInt(keys.length);
            for (int index = 0; index < count; index++) {
                byte[] key = Utf8.encode(Character.toString(keys[index]));
                editor.getOutputStream().write(key);
                editor.getOutputStream().flush();
                bytes += key.length;
                for (long deadline = System.currentTimeMillis() + 60_000;
                        folder.resolve("log").toFile().length() < bytes;
                        Thread.sleep(1)) {
                    if (System.currentTimeMillis() > deadline) {
                        throw new IllegalStateException("The editor takes no keys in " + folder);
                    }
                }
                taken.add(System.nanoTime());
            }
            // Half the kills come in the midst of the last command.
            TimeUnit.MICROSECONDS.sleep(random.nextInt(random.nextBoolean() ? 5_000 : 200_000));
        } finally {
            editor.destroyForcibly();
        }
        long limit = System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(PROMISE_MILLIS);
        editor.waitFor();
        return (int) Math.max(0, taken.stream().filter(time -> time <= limit).count() - 1);
    }
}
