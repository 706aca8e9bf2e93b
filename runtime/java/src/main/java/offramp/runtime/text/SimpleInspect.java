package offramp.runtime.text;

import offramp.runtime.data.ByteRuns;
import offramp.runtime.data.Text;

/** The INSPECT statements that have one phrase. Operands are already in the subject's encoding. */
public final class SimpleInspect {

    private SimpleInspect() {}

    public static int count(Text subject, Text sought) {
        byte[] bytes = subject.bytes();
        int end = subject.offset() + subject.size();
        if (sought.size() == 1) return ByteRuns.count(bytes, subject.offset(), end, sought.bytes()[sought.offset()]);
        int count = 0;
        for (int i = subject.offset(); (i = Search.find(bytes, i, end, sought)) < end; i += sought.size()) count++;
        return count;
    }

    public static int countLeading(Text subject, Text sought) {
        int end = subject.offset() + subject.size();
        if (sought.size() == 1) return ByteRuns.countLeading(
            subject.bytes(),
            subject.offset(),
            end,
            sought.bytes()[sought.offset()]
        );
        int count = 0;
        for (int i = subject.offset(); Search.occursAt(subject.bytes(), i, end, sought); i += sought.size()) count++;
        return count;
    }

    public static void replaceAll(Text subject, Text sought, Text replacement) {
        byte[] bytes = subject.bytes();
        int end = subject.offset() + subject.size();
        for (int i = subject.offset(); (i = Search.find(bytes, i, end, sought)) < end; i += sought.size()) {
            ByteRuns.repeat(replacement, bytes, i, sought.size());
        }
    }

    /** {@code to} repeats if it is the shorter, as a figurative constant does. */
    public static void convert(Text subject, Text from, Text to, boolean areLiterals) {
        byte[] bytes = subject.bytes();
        int end = subject.offset() + subject.size();
        int width = subject.width();
        if (width == 1) {
            Translations translations = subject.codePage().translations();
            byte[] table = areLiterals ? translations.betweenLiterals(from, to) : translations.between(from, to);
            for (int i = subject.offset(); i < end; i++) bytes[i] = table[bytes[i] & 0xff];
            return;
        }
        for (int i = subject.offset(); i < end; i += width) {
            int position = Search.positionIn(from, bytes, i);
            if (position >= 0) ByteRuns.move(to.bytes(), to.offset() + (position % to.size()), bytes, i, width);
        }
    }
}
