package offramp.runtime.text;

import java.util.ArrayList;
import java.util.List;
import offramp.runtime.data.NumberFormat;
import offramp.runtime.data.Numeric;
import offramp.runtime.data.Overpunch;
import offramp.runtime.data.SignPlace;
import offramp.runtime.data.Text;

/** The INSPECT statement. Phrases are collected, and {@link #run} carries them out: those that tally first. */
public final class Inspect {

    private final Text subject;
    private final Numeric overpunched;
    private final List<InspectPhrase> tallies = new ArrayList<>();
    private final List<InspectPhrase> replacements = new ArrayList<>();
    private InspectPhrase conversion;
    private InspectPhrase latest;

    private Inspect(Text subject, Numeric overpunched) {
        this.subject = subject;
        this.overpunched = overpunched;
    }

    public static Inspect of(Text subject) {
        return new Inspect(subject, null);
    }

    public static Inspect of(Numeric subject) {
        NumberFormat format = subject.format();
        if (format.hasSeparateSign()) return of(
            subject.characters().slice(format.sign() == SignPlace.LEADING_SEPARATE ? 2 : 1, format.digits())
        );
        Numeric stored = subject.stored();
        return new Inspect(stored.characters(), format.isOverpunched() ? stored : null);
    }

    public Inspect tallyAll(Numeric counter, CharSequence sought) {
        return tally(InspectPhrase.Match.ALL, counter, sought);
    }

    public Inspect tallyLeading(Numeric counter, CharSequence sought) {
        return tally(InspectPhrase.Match.LEADING, counter, sought);
    }

    public Inspect tallyCharacters(Numeric counter) {
        return tally(InspectPhrase.Match.ALL, counter, null);
    }

    public Inspect replaceAll(CharSequence sought, CharSequence replacement) {
        return replace(InspectPhrase.Match.ALL, sought, replacement);
    }

    public Inspect replaceLeading(CharSequence sought, CharSequence replacement) {
        return replace(InspectPhrase.Match.LEADING, sought, replacement);
    }

    public Inspect replaceFirst(CharSequence sought, CharSequence replacement) {
        return replace(InspectPhrase.Match.FIRST, sought, replacement);
    }

    public Inspect replaceCharacters(CharSequence replacement) {
        return replace(InspectPhrase.Match.ALL, null, replacement);
    }

    public Inspect convert(CharSequence from, CharSequence to) {
        conversion = phrase(InspectPhrase.Match.ALL, from, subject.operand(to), null);
        return this;
    }

    public Inspect before(CharSequence delimiter) {
        latest.before = subject.operand(delimiter);
        return this;
    }

    public Inspect after(CharSequence delimiter) {
        latest.after = subject.operand(delimiter);
        return this;
    }

    public void run() {
        int sign = overpunched == null ? 0 : Overpunch.remove(overpunched);
        if (!tallies.isEmpty()) scan(tallies);
        if (!replacements.isEmpty()) scan(replacements);
        if (conversion != null) conversion.convert(subject);
        if (overpunched != null) Overpunch.restore(overpunched, sign);
    }

    private Inspect tally(InspectPhrase.Match match, Numeric counter, CharSequence sought) {
        tallies.add(phrase(match, sought, null, counter));
        return this;
    }

    private Inspect replace(InspectPhrase.Match match, CharSequence sought, CharSequence replacement) {
        replacements.add(phrase(match, sought, subject.operand(replacement), null));
        return this;
    }

    private InspectPhrase phrase(InspectPhrase.Match match, CharSequence sought, Text replacement, Numeric counter) {
        latest = new InspectPhrase(match, sought == null ? null : subject.operand(sought), replacement, counter);
        return latest;
    }

    /** At each position, the first phrase that matches takes the characters. */
    private void scan(List<InspectPhrase> list) {
        InspectPhrase[] phrases = list.toArray(new InspectPhrase[0]);
        byte[] bytes = subject.bytes();
        int width = subject.width();
        int end = subject.offset() + subject.size();
        for (InspectPhrase phrase : phrases) phrase.delimit(subject);
        for (int at = subject.offset(); at < end; ) {
            int taken = 0;
            for (int i = 0; taken == 0 && i < phrases.length; i++) {
                if (phrases[i].mayStartWith(bytes[at])) taken = phrases[i].apply(bytes, at, width);
            }
            at += taken > 0 ? taken : width;
        }
        for (InspectPhrase phrase : phrases) phrase.tally();
    }
}
