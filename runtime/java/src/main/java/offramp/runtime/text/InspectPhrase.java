package offramp.runtime.text;

import offramp.runtime.data.ByteRuns;
import offramp.runtime.data.Numeric;
import offramp.runtime.data.Text;

/** One operand of an INSPECT statement, with the part of the subject in which it may match. */
final class InspectPhrase {

    enum Match {
        ALL,
        LEADING,
        FIRST,
    }

    private final Match match;
    /** Null for CHARACTERS. */
    private final Text sought;
    private final Text replacement;
    private final Numeric counter;
    Text before;
    Text after;
    private int start;
    private int end;
    private int matches;
    /** The byte that a match starts with, or -1 for any. */
    private int firstByte = -1;

    InspectPhrase(Match match, Text sought, Text replacement, Numeric counter) {
        this.match = match;
        this.sought = sought;
        this.replacement = replacement;
        this.counter = counter;
    }

    /** Applies BEFORE and AFTER, each to the first occurrence of its delimiter in the subject. */
    void delimit(Text subject) {
        int offset = subject.offset();
        int limit = offset + subject.size();
        start =
            after == null ? offset : Math.min(limit, Search.find(subject.bytes(), offset, limit, after) + after.size());
        end = before == null ? limit : Search.find(subject.bytes(), offset, limit, before);
        if (sought != null && sought.size() > 0) firstByte = sought.bytes()[sought.offset()] & 0xff;
    }

    boolean mayStartWith(byte first) {
        return firstByte == (first & 0xff) || firstByte < 0;
    }

    /** The number of bytes that the phrase takes at a position: 0 if it does not match there. */
    int apply(byte[] bytes, int at, int width) {
        if (at < start || at >= end || (match == Match.LEADING && at != start)) return 0;
        if (sought != null && !Search.occursAt(bytes, at, end, sought)) return 0;
        int size = sought != null ? sought.size() : width;
        if (replacement != null) ByteRuns.repeat(replacement, bytes, at, size);
        matches++;
        start = match == Match.FIRST ? end : at + size;
        return size;
    }

    void tally() {
        if (counter != null) counter.add(matches);
    }

    void convert(Text subject) {
        delimit(subject);
        SimpleInspect.convert(
            subject.part(start - subject.offset(), Math.max(0, end - start)),
            sought,
            replacement,
            false
        );
    }
}
