package org.vireo.ui.termcap.terminfo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Words;

/** A terminal's capabilities, by their short names, from a file in the format of term(5). Strings are bytes, one to a char. */
public final class Description {
    private static final List<String> FOLDERS = List.of(
            "/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/lib/terminfo", "/usr/local/share/terminfo");
    private static final int LARGEST_FILE = 1 << 15;
    private static final int MAGIC = 0x11A;
    private static final int MAGIC_WITH_WIDE_NUMBERS = 0x21E;

    // The standard capabilities have no names in the file, only places. These are the ones in use.
    private static final String FLAGS = "am 1 xenl 4";
    private static final String NUMBERS = "colors 13";
    private static final String STRINGS = """
            bel 1 csr 3 clear 5 el 6 cup 10 cnorm 16 bold 27 smcup 28 rev 34 smso 35 smul 36 sgr0 39 rmcup 40 rmso 43
            rmul 44 flash 45 kdch1 59 kcud1 61 kf1 66 kf10 67 kf2 68 kf3 69 kf4 70 kf5 71 kf6 72 kf7 73 kf8 74 kf9 75
            khome 76 kich1 77 kcub1 79 knp 81 kpp 82 kcuf1 83 kcuu1 87 rmkx 88 smkx 89 ind 129 ri 130 kcbt 148 smam 151
            rmam 152 kend 164 kDC 191 kEND 194 kHOM 199 kIC 200 kLFT 201 kNXT 204 kPRV 206 kRIT 210 kf11 216 kf12 217
            sitm 311 kmous 355 setaf 359 setab 360""";

    /** A flag that is set is here too, as 1. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private final Map<String, String> strings = new HashMap<>();

    private Description(byte[] file) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        String bytes = new String(file, ISO_8859_1);
        int[] head = read(in, 6, 2);
        if (head[0] != MAGIC && head[0] != MAGIC_WITH_WIDE_NUMBERS) {
            throw new IOException("not a terminal's description");
        }
        int numberBytes = head[0] == MAGIC ? 2 : 4;
        in.position(in.position() + head[1]);
        takeNumbers(FLAGS, read(in, head[2], 1));
        takeNumbers(NUMBERS, read(in, head[3], numberBytes));
        int[] offsets = read(in, head[4], 2);
        for (Map.Entry<String, String> place : Words.pairs(STRINGS).entrySet()) {
            int index = Integer.parseInt(place.getValue());
            if (index < head[4] && offsets[index] >= 0) {
                strings.put(place.getKey(), stringAt(bytes, in.position() + offsets[index]));
            }
        }
        in.position(in.position() + head[5]);
        if (in.remaining() > 10) {
            readExtended(in, bytes, numberBytes);
        }
    }

    /** The first that can be read, in the places where ncurses looks. */
    public static Optional<Description> find(Host host, String name) {
        if (name.isEmpty() || name.contains("/") || name.charAt(0) == '.') {
            return Optional.empty();
        }
        List<String> folders = new ArrayList<>();
        host.variable("TERMINFO").ifPresent(folders::add);
        folders.add(host.home() + "/.terminfo");
        host.variable("TERMINFO_DIRS").ifPresent(listed -> folders.addAll(List.of(listed.split(":", -1))));
        folders.addAll(FOLDERS);
        for (String folder : folders) {
            // Where file names ignore case, the first letter is given in hex.
            for (String initial : List.of(name.substring(0, 1), Integer.toHexString(name.charAt(0)))) {
                File file = new File(folder + "/" + initial, name);
                Optional<Description> found = file.isFile() ? read(file) : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    public boolean has(String capability) {
        return strings.containsKey(capability) || numbers.containsKey(capability);
    }

    /** 0 if it is absent. */
    public int number(String capability) {
        return numbers.getOrDefault(capability, 0);
    }

    /** As it is written; empty if it is absent. */
    public String written(String capability) {
        return strings.getOrDefault(capability, "");
    }

    /** The bytes to send; none if it is absent. */
    public String command(String capability, int... parameters) {
        return Expansion.of(written(capability), parameters);
    }

    private static Optional<Description> read(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return Optional.of(new Description(in.readNBytes(LARGEST_FILE)));
        } catch (IOException
                | BufferUnderflowException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NegativeArraySizeException damaged) {
            return Optional.empty();
        }
    }

    /** Their names follow their strings. */
    private void readExtended(ByteBuffer in, String bytes, int numberBytes) {
        int[] head = read(in, 5, 2);
        int[] flags = read(in, head[0], 1);
        int[] values = read(in, head[1], numberBytes);
        int[] offsets = read(in, head[2], 2);
        int[] names = read(in, head[0] + head[1] + head[2], 2);
        int table = in.position();
        int nameTable = table;
        for (int offset : offsets) {
            nameTable = offset < 0 ? nameTable : Math.max(nameTable, bytes.indexOf(0, table + offset) + 1);
        }
        for (int index = 0; index < names.length; index++) {
            String name = stringAt(bytes, nameTable + names[index]);
            int string = index - head[0] - head[1];
            if (string < 0) {
                takeNumber(name, index < head[0] ? flags[index] : values[index - head[0]]);
            } else if (offsets[string] >= 0) {
                strings.put(name, stringAt(bytes, table + offsets[string]));
            }
        }
    }

    private void takeNumbers(String places, int[] values) {
        for (Map.Entry<String, String> place : Words.pairs(places).entrySet()) {
            int index = Integer.parseInt(place.getValue());
            takeNumber(place.getKey(), index < values.length ? values[index] : 0);
        }
    }

    private void takeNumber(String name, int value) {
        if (value > 0) {
            numbers.put(name, value);
        }
    }

    /** Anything wider than a byte starts at an even place. */
    private static int[] read(ByteBuffer in, int count, int size) {
        in.position(in.position() + (size > 1 ? in.position() % 2 : 0));
        int[] values = new int[count];
        for (int index = 0; index < count; index++) {
            values[index] = size == 1 ? in.get() : size == 2 ? in.getShort() : in.getInt();
        }
        return values;
    }

    private static String stringAt(String bytes, int start) {
        return bytes.substring(start, bytes.indexOf(0, start));
    }
}
