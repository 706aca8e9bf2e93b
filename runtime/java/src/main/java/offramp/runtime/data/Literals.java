package offramp.runtime.data;

/** Strings as read-only operands, so that a statement does not encode its literals each time that it runs. */
final class Literals {

    private static final int SLOTS = 4096;

    private record Entry(String value, Text text) {}

    private final CodePage codePage;
    private final Text[] bytes = new Text[256];
    private final Text[] asciiCharacters = new Text[0x80];
    /** Each string has one slot, and takes it from any other. */
    private final Entry[] cache = new Entry[SLOTS];

    Literals(CodePage codePage) {
        this.codePage = codePage;
        Area area = new Area(codePage, new byte[2 * bytes.length], 0);
        for (int i = 0; i < area.bytes.length; i++) area.bytes[i] = (byte) (i >> 1);
        for (int code = 0; code < bytes.length; code++) bytes[code] = Text.within(area, 2 * code, 1);
        for (int i = 0; i < asciiCharacters.length; i++) asciiCharacters[i] = bytes[codePage.byteOf(i) & 0xff];
    }

    Text text(String value, Encoding encoding) {
        boolean isCharacter = value.length() == 1 && encoding == Encoding.ALPHANUMERIC && value.charAt(0) < 0x80;
        return isCharacter ? asciiCharacters[value.charAt(0)] : cached(value, encoding);
    }

    private Text cached(String value, Encoding encoding) {
        int slot = (value.hashCode() + encoding.ordinal()) & (SLOTS - 1);
        Entry entry = cache[slot];
        return entry != null && entry.value.equals(value) ? entry.text : add(slot, value, encoding);
    }

    /** One character position filled with a byte. */
    Text position(int code, Encoding encoding) {
        Text text = bytes[code & 0xff];
        return encoding == Encoding.ALPHANUMERIC
            ? text
            : new Text(text.area(), text.start(), 2, TextFormat.temporary(encoding));
    }

    private Text add(int slot, String value, Encoding encoding) {
        cache[slot] = new Entry(value, Text.of(codePage, value, encoding));
        return cache[slot].text;
    }
}
