package org.vireo.display.man;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.vireo.api.text.Text;
import org.vireo.testkit.product.LaidOut;

/** Measures the processor time of the layout that follows each edit. Argument: a page, unpacked. See docs/man.md. */
public final class ManTiming {
    private static final int EDITS = 200;

    private ManTiming() {}

    public static void main(String[] arguments) throws IOException {
        byte[] source = Files.readAllBytes(Path.of(arguments[0]));
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] millis = new double[EDITS];
        LaidOut.withLayout("man", 80, layout -> {
            for (int edit = 0; edit < EDITS; edit++) {
                Text snapshot = Text.of(source);
                long start = clock.getCurrentThreadCpuTime();
                long place = layout.placeOf(snapshot, source.length / 2);
                for (int row = 0; row < 24; row++) {
                    place = layout.row(snapshot, place).next();
                }
                millis[edit] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
            }
        });
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf("%d bytes: first %.0f ms, median %.1f ms%n", source.length, first, millis[EDITS / 2]);
        System.exit(0);
    }
}
