package offramp.runtime.data;

import java.util.Arrays;
import offramp.runtime.math.Scaled;

/** The fast paths of PACKED-DECIMAL numbers. */
final class PackedCodec {

    /** Below this, a number takes another digit without overflow. */
    static final long LARGEST_PREFIX = Long.MAX_VALUE / 10;

    private static final long FIFTEEN_DIGITS = 1_000_000_000_000_000L;

    /** The value of each byte as two digits, or -1. */
    private static final byte[] PAIR_VALUES = new byte[256];
    private static final byte[] PAIR_BYTES = new byte[100];

    static {
        Arrays.fill(PAIR_VALUES, (byte) -1);
        for (int pair = 0; pair < 100; pair++) {
            PAIR_BYTES[pair] = (byte) (((pair / 10) << 4) | (pair % 10));
            PAIR_VALUES[PAIR_BYTES[pair] & 0xff] = (byte) pair;
        }
    }

    private PackedCodec() {}

    static long read(NumberFormat format, byte[] bytes, int at) {
        int end = at + format.size;
        if (format.size > 8 || end < 8) return readEachByte(format, bytes, at);
        long word = Words.at(bytes, end - 8) & Words.mask(format.size);
        int sign = (int) word & 0xf;
        if (!Words.arePackedDigits(word >>> 4) || !Signs.isSign(sign)) return Scaled.NONE;
        long value = Words.valueOfPackedDigits(word >>> 4);
        return format.signed && Signs.isMinus(sign) ? -value : value;
    }

    private static long readEachByte(NumberFormat format, byte[] bytes, int at) {
        int last = at + format.size - 1;
        long value = 0;
        for (int i = at; i < last; i++) {
            int pair = PAIR_VALUES[bytes[i] & 0xff];
            if (pair < 0 || value >= LARGEST_PREFIX / 100) return Scaled.NONE;
            value = value * 100 + pair;
        }
        int digit = (bytes[last] >> 4) & 0xf;
        int sign = bytes[last] & 0xf;
        if (digit > 9 || !Signs.isSign(sign)) return Scaled.NONE;
        value = value * 10 + digit;
        return format.signed && Signs.isMinus(sign) ? -value : value;
    }

    static void write(NumberFormat format, byte[] bytes, int at, long unscaled) {
        int end = at + format.size;
        long value = Math.abs(unscaled);
        int sign = Signs.preferred(format.signed, unscaled < 0);
        if (end < 8) {
            bytes[end - 1] = (byte) (((value % 10) << 4) | sign);
            writePairs(bytes, at, end - 1, value / 10);
            return;
        }
        long high = format.size > 8 ? value / FIFTEEN_DIGITS : 0;
        long word = (Words.packedDigitsOf(value - high * FIFTEEN_DIGITS) << 4) | sign;
        Words.putBefore(bytes, end, Math.min(format.size, 8), word);
        if (format.size > 8) writePairs(bytes, at, end - 8, high);
    }

    private static void writePairs(byte[] bytes, int start, int end, long value) {
        long rest = value;
        for (int i = end - 1; i >= start; i--) {
            long higher = rest / 100;
            bytes[i] = PAIR_BYTES[(int) (rest - higher * 100)];
            rest = higher;
        }
    }
}
