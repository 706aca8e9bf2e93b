package offramp.runtime.data;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Up to eight bytes as one big-endian number, so that a short field needs no loop. */
final class Words {

    /** A 1 in each byte. */
    static final long ONES = 0x0101010101010101L;
    static final long HIGH_BITS = 0x80 * ONES;

    private static final long NIBBLES = 0x0f * ONES;
    private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;
    private static final long EVEN_SHORTS = 0x0000ffff0000ffffL;
    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private Words() {}

    static long at(byte[] bytes, int start) {
        return (long) VIEW.get(bytes, start);
    }

    static void put(byte[] bytes, int start, long word) {
        VIEW.set(bytes, start, word);
    }

    /** Selects the last 1 to 8 bytes of a word. */
    static long mask(int count) {
        return -1L >>> (64 - 8 * count);
    }

    /** Stores the last {@code count} bytes of a word before {@code end}, which is at least 8. */
    static void putBefore(byte[] bytes, int end, int count, long word) {
        long mask = mask(count);
        put(bytes, end - 8, (at(bytes, end - 8) & ~mask) | (word & mask));
    }

    /** Whether each byte is 0 to 9. */
    static boolean areDigits(long word) {
        return (((word + 0x76 * ONES) | word) & HIGH_BITS) == 0;
    }

    static boolean arePackedDigits(long word) {
        return (((word >>> 1) | (word >>> 2)) & (word >>> 3) & (0x11 * ONES)) == 0;
    }

    /** The number that has a digit in each byte. */
    static long valueOfDigits(long word) {
        long pairs = word - (256 - 10) * ((word >>> 8) & EVEN_BYTES);
        long quads = pairs - (65536 - 100) * ((pairs >>> 16) & EVEN_SHORTS);
        return (quads >>> 32) * 10_000 + (quads & 0xffffffffL);
    }

    static long valueOfPackedDigits(long word) {
        long pairs = word - 6 * ((word >>> 4) & NIBBLES);
        long quads = pairs - (256 - 100) * ((pairs >>> 8) & EVEN_BYTES);
        long halves = quads - (65536 - 10_000) * ((quads >>> 16) & EVEN_SHORTS);
        return (halves >>> 32) * 100_000_000 + (halves & 0xffffffffL);
    }

    /** A digit in each byte, for a number below 10^8. The multiplications divide each lane by 100 and then by 10. */
    static long digitsOf(long value) {
        long high = value / 10_000;
        long quads = (high << 32) | (value - high * 10_000);
        long hundreds = ((quads * 5243) >>> 19) & 0x0000007f0000007fL;
        long pairs = (hundreds << 16) | (quads - hundreds * 100);
        long tens = ((pairs * 103) >>> 10) & 0x000f000f000f000fL;
        return (tens << 8) | (pairs - tens * 10);
    }

    /** Two digits in each byte, for a number below 10^16. */
    static long packedDigitsOf(long value) {
        if (value < 100_000_000) return packed(digitsOf(value));
        long high = value / 100_000_000;
        return (packed(digitsOf(high)) << 32) | packed(digitsOf(value - high * 100_000_000));
    }

    private static long packed(long digits) {
        long pairs = (digits | (digits >>> 4)) & EVEN_BYTES;
        long quads = (pairs | (pairs >>> 8)) & EVEN_SHORTS;
        return (quads | (quads >>> 16)) & 0xffffffffL;
    }
}
