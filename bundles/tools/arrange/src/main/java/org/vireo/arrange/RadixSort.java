package org.vireo.arrange;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.vireo.api.core.Cancellation;

/**
 * Puts indexes in the order of their keys, and equal ones in their own. Comparing two lines costs two trips to memory,
 * so each is instead read a few bytes at a time, into a number that is sorted beside its index.
 */
final class RadixSort {
    /** The last byte of a number says how many of the others are in use. */
    private static final int BYTES_AT_ONCE = Long.BYTES - 1;

    private static final int FEW = 48;
    private static final int BUCKETS = 256;

    private final Cancellation cancellation;
    private final int[] order;
    private final long[] numbers;
    private final int[] spareOrder;
    private final long[] spareNumbers;

    /** Places in the order whose keys agree in so many bytes. */
    private record Tie(int from, int to, int depth) {}

    private RadixSort(int count, Cancellation cancellation) {
        this.cancellation = cancellation;
        order = new int[count];
        Arrays.setAll(order, index -> index);
        numbers = new long[count];
        spareOrder = new int[count];
        spareNumbers = new long[count];
    }

    static int[] byNumber(int count, IntToLongFunction key, Cancellation cancellation) {
        RadixSort sort = new RadixSort(count, cancellation);
        for (int index = 0; index < count; index++) {
            cancellation.check(index, count);
            sort.numbers[index] = key.applyAsLong(index);
        }
        sort.sortNumbers(0, count, Long.SIZE - Byte.SIZE);
        return sort.order;
    }

    static int[] byBytes(Slices keys, Cancellation cancellation) {
        RadixSort sort = new RadixSort(keys.count(), cancellation);
        Deque<Tie> ties = new ArrayDeque<>(List.of(new Tie(0, keys.count(), 0)));
        while (!ties.isEmpty()) {
            cancellation.check();
            sort.breakTie(keys, ties.pop(), ties);
        }
        return sort.order;
    }

    private void breakTie(Slices keys, Tie tie, Deque<Tie> left) {
        for (int at = tie.from(); at < tie.to(); at++) {
            numbers[at] = numberOf(keys.bytes, keys.starts[order[at]] + tie.depth(), keys.ends[order[at]]);
        }
        sortNumbers(tie.from(), tie.to(), Long.SIZE - Byte.SIZE);
        for (int from = tie.from(), to; from < tie.to(); from = to) {
            to = from + 1;
            while (to < tie.to() && numbers[to] == numbers[from]) {
                to++;
            }
            if (to - from > 1 && (byte) numbers[from] == BYTES_AT_ONCE) {
                left.push(new Tie(from, to, tie.depth() + BYTES_AT_ONCE));
            }
        }
    }

    private static long numberOf(byte[] bytes, int from, int end) {
        int used = Math.min(BYTES_AT_ONCE, end - from);
        long number = used;
        for (int at = 0; at < used; at++) {
            number |= (bytes[from + at] & 0xffL) << (Byte.SIZE * (BYTES_AT_ONCE - at));
        }
        return number ^ Long.MIN_VALUE;
    }

    /** Sorts numbers that agree in the bytes above the one at {@code shift}. */
    private void sortNumbers(int from, int to, int shift) {
        if (to - from <= FEW) {
            sortByInsertion(from, to);
            return;
        }
        cancellation.check();
        int[] next = new int[BUCKETS + 1];
        for (int at = from; at < to; at++) {
            next[bucketOf(numbers[at], shift) + 1]++;
        }
        next[0] = from;
        for (int bucket = 1; bucket <= BUCKETS; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        distribute(from, to, shift, next);
        for (int bucket = 0, start = from; shift > 0 && bucket < BUCKETS; start = next[bucket++]) {
            sortNumbers(start, next[bucket], shift - Byte.SIZE);
        }
    }

    private void distribute(int from, int to, int shift, int[] next) {
        for (int at = from; at < to; at++) {
            int place = next[bucketOf(numbers[at], shift)]++;
            spareNumbers[place] = numbers[at];
            spareOrder[place] = order[at];
        }
        System.arraycopy(spareNumbers, from, numbers, from, to - from);
        System.arraycopy(spareOrder, from, order, from, to - from);
    }

    private static int bucketOf(long number, int shift) {
        return (int) ((number ^ Long.MIN_VALUE) >>> shift) & (BUCKETS - 1);
    }

    private void sortByInsertion(int from, int to) {
        for (int at = from + 1; at < to; at++) {
            long number = numbers[at];
            int index = order[at];
            int place = at;
            for (; place > from && numbers[place - 1] > number; place--) {
                numbers[place] = numbers[place - 1];
                order[place] = order[place - 1];
            }
            numbers[place] = number;
            order[place] = index;
        }
    }
}
