package offramp.runtime.data;

/** Alphanumeric and national comparison. */
final class TextOrder {

    private TextOrder() {}

    /** Orders two operands, the shorter padded with spaces. {@code weights} is a collating sequence, or null. */
    static int compare(Text text, CharSequence other, byte[] weights) {
        Text right = text.operand(other);
        if (right.encoding() == Encoding.NATIONAL && text.encoding() != Encoding.NATIONAL) return compare(
            right.operand(text),
            other,
            null
        );
        byte[] order = text.width() == 1 ? weights : null;
        if (other instanceof Fill) return compareWithPattern(text, 0, right, order);

        int common = Math.min(text.size(), right.size());
        int difference = compareBytes(text.bytes(), text.offset(), right.bytes(), right.offset(), common, order);
        if (difference != 0 || text.size() == right.size()) return difference;
        if (text.size() > common) return compareWithPattern(text, common, text.operand(Fill.SPACES), order);
        return -compareWithPattern(right, common, right.operand(Fill.SPACES), order);
    }

    private static int compareBytes(byte[] a, int aStart, byte[] b, int bStart, int length, byte[] order) {
        for (int i = ByteRuns.equalWords(a, aStart, b, bStart, length); i < length; i++) {
            int difference = weight(a[aStart + i], order) - weight(b[bStart + i], order);
            if (difference != 0) return difference;
        }
        return 0;
    }

    private static int compareWithPattern(Text text, int skipped, Text pattern, byte[] order) {
        byte[] bytes = text.bytes();
        byte[] repeated = pattern.bytes();
        int end = text.offset() + text.size();
        int first = pattern.offset();
        int patternEnd = first + pattern.size();
        for (int i = text.offset() + skipped, j = first; i < end; i++) {
            int difference = weight(bytes[i], order) - weight(repeated[j], order);
            if (difference != 0) return difference;
            if (++j == patternEnd) j = first;
        }
        return 0;
    }

    private static int weight(byte code, byte[] order) {
        return (order == null ? code : order[code & 0xff]) & 0xff;
    }
}
