package offramp.runtime.data;

import offramp.runtime.math.Scaled;

/** The fast paths of USAGE DISPLAY numbers. */
final class ZonedCodec {

    private static final long EIGHT_DIGITS = 100_000_000;

    private ZonedCodec() {}

    static long read(NumberFormat format, byte[] bytes, int at) {
        return format.signed
            ? readSigned(format, bytes, at)
            : readDigits(bytes, at, at + format.digits, format.codePage.zero());
    }

    /** NONE unless every byte is a plain digit. */
    static long readDigits(byte[] bytes, int start, int end, byte zero) {
        int count = end - start;
        if (count < 1 || count > 16 || end < 16) return readEachDigit(bytes, start, end, zero);
        long zeros = (zero & 0xff) * Words.ONES;
        long low = Words.at(bytes, end - 8) ^ zeros;
        if (count <= 8) {
            low &= Words.mask(count);
            return Words.areDigits(low) ? Words.valueOfDigits(low) : Scaled.NONE;
        }
        long high = (Words.at(bytes, end - 16) ^ zeros) & Words.mask(count - 8);
        if (!Words.areDigits(low) || !Words.areDigits(high)) return Scaled.NONE;
        return Words.valueOfDigits(high) * EIGHT_DIGITS + Words.valueOfDigits(low);
    }

    private static long readEachDigit(byte[] bytes, int start, int end, byte zero) {
        long value = 0;
        for (int i = start; i < end; i++) {
            int digit = (bytes[i] ^ zero) & 0xff;
            if (digit > 9 || value >= PackedCodec.LARGEST_PREFIX) return Scaled.NONE;
            value = value * 10 + digit;
        }
        return value;
    }

    private static long readSigned(NumberFormat format, byte[] bytes, int at) {
        if (format.sign != SignPlace.TRAILING) return readOtherSigns(format, bytes, at);
        int last = at + format.digits - 1;
        long others = readDigits(bytes, at, last, format.codePage.zero());
        int digit = bytes[last] & 0xf;
        int sign = Signs.ofDigit(format.codePage, bytes[last]);
        if (
            digit > 9 || !Signs.isSign(sign) || others == Scaled.NONE || others >= PackedCodec.LARGEST_PREFIX
        ) return Scaled.NONE;
        long value = others * 10 + digit;
        return Signs.isMinus(sign) ? -value : value;
    }

    private static long readOtherSigns(NumberFormat format, byte[] bytes, int at) {
        CodePage codePage = format.codePage;
        int end = at + format.size;
        boolean isLeading = format.hasLeadingSign();
        long others = readDigits(bytes, isLeading ? at + 1 : at, isLeading ? end : end - 1, codePage.zero());
        byte mark = bytes[isLeading ? at : end - 1];
        if (format.hasSeparateSign()) {
            if (codePage.charOf(mark) == '-') return -others;
            return codePage.charOf(mark) == '+' ? others : Scaled.NONE;
        }
        int sign = Signs.ofDigit(codePage, mark);
        if ((mark & 0xf) > 9 || !Signs.isSign(sign)) return Scaled.NONE;
        long value = Scaled.sum(Scaled.shifted(mark & 0xf, format.digits - 1), others);
        return Signs.isMinus(sign) ? -value : value;
    }

    static void write(NumberFormat format, byte[] bytes, int at, long unscaled) {
        int first = format.sign == SignPlace.LEADING_SEPARATE ? at + 1 : at;
        writeDigits(bytes, first, first + format.digits, Math.abs(unscaled), format.codePage.zero());
        if (format.signed) writeSign(format, bytes, at, unscaled < 0 ? Signs.MINUS : Signs.PLUS);
    }

    /** Writes the low digits of a number, each added to {@code zero}. */
    static void writeDigits(byte[] bytes, int start, int end, long value, int zero) {
        long rest = value;
        int last = end;
        for (; last > start && last >= 8; last -= 8) {
            long higher = rest < EIGHT_DIGITS ? 0 : rest / EIGHT_DIGITS;
            long digits = Words.digitsOf(rest - higher * EIGHT_DIGITS) + (zero & 0xff) * Words.ONES;
            Words.putBefore(bytes, last, Math.min(last - start, 8), digits);
            if (last - start <= 8) return;
            rest = higher;
        }
        for (int i = last - 1; i >= start; i--) {
            long higher = rest / 10;
            bytes[i] = (byte) (zero + rest - higher * 10);
            rest = higher;
        }
    }

    static void writeSign(NumberFormat format, byte[] bytes, int at, int sign) {
        int position = format.hasLeadingSign() ? at : at + format.size - 1;
        if (format.hasSeparateSign()) bytes[position] = format.codePage.byteOf(Signs.isMinus(sign) ? '-' : '+');
        else bytes[position] = Signs.punched(format.codePage, bytes[position], sign);
    }
}
