package org.vireo.diff;

import java.util.Arrays;

/** Numbers the distinct fingerprints of two sequences. A map of boxed numbers would not fit millions. */
final class FingerprintNumbers {
    static final int NOWHERE = -1;
    static final int MANY_PLACES = -2;

    private final long[] slots;
    private final boolean[] used;

    FingerprintNumbers(int mostEntries) {
        slots = new long[mostEntries + mostEntries / 2 + 1];
        used = new boolean[slots.length];
    }

    /** A small number for each fingerprint. Equal ones get the same. */
    int[] number(long[] prints) {
        int[] numbers = new int[prints.length];
        for (int index = 0; index < prints.length; index++) {
            int slot = Math.floorMod(prints[index], slots.length);
            while (used[slot] && slots[slot] != prints[index]) {
                slot = (slot + 1) % slots.length;
            }
            used[slot] = true;
            slots[slot] = prints[index];
            numbers[index] = slot;
        }
        return numbers;
    }

    /** For each number, where it stands in a sequence: an index, {@link #NOWHERE} or {@link #MANY_PLACES}. */
    int[] places(int[] numbers) {
        int[] places = new int[slots.length];
        Arrays.fill(places, NOWHERE);
        for (int index = 0; index < numbers.length; index++) {
            places[numbers[index]] = places[numbers[index]] == NOWHERE ? index : MANY_PLACES;
        }
        return places;
    }
}
