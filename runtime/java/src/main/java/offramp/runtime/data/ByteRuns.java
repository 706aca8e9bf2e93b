package offramp.runtime.data;

import java.util.Arrays;

/** Operations on runs of bytes. */
public final class ByteRuns {

    private ByteRuns() {}

    /** Copies from the left, as MVC does: a receiver that overlaps further on repeats the first bytes. */
    public static void move(byte[] from, int source, byte[] to, int target, int length) {
        if (length == 1) to[target] = from[source];
        else if (from == to && source < target && target < source + length) propagate(to, source, target, length);
        else System.arraycopy(from, source, to, target, length);
    }

    private static void propagate(byte[] bytes, int source, int target, int length) {
        for (int i = 0; i < length; i++) bytes[target + i] = bytes[source + i];
    }

    public static boolean same(byte[] a, int aStart, byte[] b, int bStart, int length) {
        for (int i = 0; i < length; i++) if (a[aStart + i] != b[bStart + i]) return false;
        return true;
    }

    /** How many bytes two runs have in common at their start, in steps of eight. */
    static int equalWords(byte[] a, int aStart, byte[] b, int bStart, int length) {
        int i = 0;
        while (i + 8 <= length && Words.at(a, aStart + i) == Words.at(b, bStart + i)) i += 8;
        return i;
    }

    /** The index of the first such byte from {@code start} up to {@code end}, or else {@code end}. */
    public static int indexOf(byte[] bytes, int start, int end, byte sought) {
        int at = start;
        for (; at < end && at + 8 <= bytes.length; at += 8) {
            long found = matches(bytes, at, sought);
            if (found != 0) return Math.min(end, at + (Long.numberOfLeadingZeros(found) >> 3));
        }
        for (; at < end; at++) if (bytes[at] == sought) return at;
        return end;
    }

    public static int count(byte[] bytes, int start, int end, byte sought) {
        int count = 0;
        int at = start;
        for (; at + 8 <= end; at += 8) count += Long.bitCount(matches(bytes, at, sought));
        for (; at < end; at++) if (bytes[at] == sought) count++;
        return count;
    }

    public static int countLeading(byte[] bytes, int start, int end, byte sought) {
        int at = start;
        while (at < end && bytes[at] == sought) at++;
        return at - start;
    }

    /** The high bit of each of eight bytes that is the one sought. */
    private static long matches(byte[] bytes, int at, byte sought) {
        long difference = Words.at(bytes, at) ^ ((sought & 0xff) * Words.ONES);
        return ~(((difference & ~Words.HIGH_BITS) + ~Words.HIGH_BITS) | difference) & Words.HIGH_BITS;
    }

    public static void fill(byte[] bytes, int start, int end, byte filler) {
        long word = (filler & 0xff) * Words.ONES;
        if (end - start >= 8) {
            int at = start;
            do Words.put(bytes, at, word); while ((at += 8) < end - 8);
            Words.put(bytes, end - 8, word);
        } else if (end > start && end >= 8) Words.putBefore(bytes, end, end - start, word);
        else Arrays.fill(bytes, start, end, filler);
    }

    /** Fills {@code length} bytes with a pattern. */
    public static void repeat(Text pattern, byte[] bytes, int at, int length) {
        byte[] source = pattern.bytes();
        int offset = pattern.offset();
        int size = pattern.size();
        if (size == 1) fill(bytes, at, at + length, source[offset]);
        else if (size > 0) for (int i = 0; i < length; i++) bytes[at + i] = source[offset + (i % size)];
    }
}
