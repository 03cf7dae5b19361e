package org.vireo.api.platform;

import java.io.File;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;

/** How a kind of system writes file names. The rules are pure, so that either kind can be tested anywhere. */
public enum PathSyntax {
    POSIX,
    WINDOWS;

    /** That of the system that the editor runs on. */
    public static final PathSyntax NATIVE = File.separatorChar == '/' ? POSIX : WINDOWS;

    public boolean isSeparator(char c) {
        return c == '/' || (c == '\\' && this == WINDOWS);
    }

    /** Where the last part of a name starts. */
    public int lastPart(String name) {
        int at = name.length();
        while (at > 0 && !isSeparator(name.charAt(at - 1))) {
            at--;
        }
        return Math.max(at, rootLength(name));
    }

    /**
     * The length of the {@code /}, {@code C:\} or {@code \\server\share\} that a name starts with; 0 if it is relative.
     */
    public int rootLength(String name) {
        if (hasDrive(name, 0)) {
            return separates(name, 2) ? 3 : 2;
        }
        if (this == POSIX || !separates(name, 0) || !separates(name, 1)) {
            return separates(name, 0) ? 1 : 0;
        }
        int at = 2;
        for (int parts = 0; parts < 2 && at < name.length(); at++) {
            parts += separates(name, at) ? 1 : 0;
        }
        return at;
    }

    /** Whether the backslash at an index quotes what follows. Where it also parts folders, it quotes very little. */
    public boolean isEscape(String written, int backslash) {
        return backslash + 1 < written.length()
                && (this == POSIX || " \t%#".indexOf(written.charAt(backslash + 1)) >= 0);
    }

    /** A name with the separators that {@code shellslash} asks for. */
    public String withSeparators(String name, boolean forward) {
        return this == POSIX ? name : forward ? name.replace('\\', '/') : name.replace('/', '\\');
    }

    /**
     * The items of a list of folders, empty ones included. Colons part them, as do any of {@code others}; on Windows so
     * do semicolons, and the colon of {@code C:\} does not.
     */
    public List<String> split(String list, String others) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < list.length(); at++) {
            char c = list.charAt(at);
            boolean ofDrive = at == start + 1 && hasDrive(list, start) && separates(list, at + 1);
            if ((c == ':' && !ofDrive) || (c == ';' && this == WINDOWS) || others.indexOf(c) >= 0) {
                items.add(list.substring(start, at));
                start = at + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }

    /**
     * What creates a file with permissions such as {@code rw-------}. Windows has none: a file inherits its folder's.
     */
    public FileAttribute<?>[] permissions(String mode) {
        return this == WINDOWS
                ? new FileAttribute<?>[0]
                : new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))};
    }

    private boolean separates(String name, int at) {
        return at < name.length() && isSeparator(name.charAt(at));
    }

    private boolean hasDrive(String name, int at) {
        return this == WINDOWS
                && name.startsWith(":", at + 1)
                && name.charAt(at) < 0x80
                && Character.isLetter(name.charAt(at));
    }
}
