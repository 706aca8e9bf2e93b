package offramp.runtime.text;

import java.util.Arrays;
import offramp.runtime.data.Text;

/** The tables of the latest INSPECT CONVERTING statements. Checking one is quicker than building it again. */
public final class Translations {

    private static final int KEPT = 8;

    private record Translation(byte[] from, byte[] to, byte[] table) {}

    private final Translation[] recent = new Translation[KEPT];

    private Text latestFrom;
    private Text latestTo;
    private byte[] latestTable;

    /** A literal never changes, so its identity is enough. */
    byte[] betweenLiterals(Text from, Text to) {
        if (from != latestFrom || to != latestTo) {
            latestTable = between(from, to);
            latestFrom = from;
            latestTo = to;
        }
        return latestTable;
    }

    byte[] between(Text from, Text to) {
        for (Translation known : recent)
            if (known != null && holds(from, known.from) && holds(to, known.to)) return known.table;
        return add(from.toBytes(), to.toBytes());
    }

    private static boolean holds(Text text, byte[] bytes) {
        return Arrays.equals(text.bytes(), text.offset(), text.offset() + text.size(), bytes, 0, bytes.length);
    }

    private byte[] add(byte[] from, byte[] to) {
        byte[] table = new byte[256];
        for (int code = 0; code < table.length; code++) table[code] = (byte) code;
        // Backwards, so that the first occurrence of a repeated character wins.
        if (to.length > 0) for (int i = from.length - 1; i >= 0; i--) table[from[i] & 0xff] = to[i % to.length];
        System.arraycopy(recent, 0, recent, 1, KEPT - 1);
        recent[0] = new Translation(from, to, table);
        return table;
    }
}
