package offramp.runtime.functions;

import java.time.LocalDate;
import offramp.runtime.math.Decimal;

/** The functions of integer dates, which count days from 1601 or, under INTDATE(LILIAN), from 15 October 1582. */
public final class Dates {

    public static final Dates ANSI = new Dates(1601, 1, 1);
    public static final Dates LILIAN = new Dates(1582, 10, 15);

    final int firstYear;
    /** Integer date 1 as YYYYMMDD. */
    private final int firstDate;
    private final int lastInteger;
    /** The epoch day of integer date 0. */
    final int origin;

    private Dates(int firstYear, int month, int day) {
        this.firstYear = firstYear;
        origin = Gregorian.epochDay(firstYear, month, day) - 1;
        firstDate = firstYear * 10_000 + month * 100 + day;
        lastInteger = Gregorian.epochDay(Gregorian.LAST_YEAR, 12, 31) - origin;
    }

    /** The epoch day of an integer date that is an argument of the named function. */
    int epochDayOf(String name, long integer) {
        return origin + BadArgument.unlessWithin(name, integer, 1, lastInteger);
    }

    public Decimal dateOfInteger(long integer) {
        LocalDate date = LocalDate.ofEpochDay(epochDayOf("DATE-OF-INTEGER", integer));
        return Decimal.of(date.getYear() * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth());
    }

    public Decimal dayOfInteger(long integer) {
        LocalDate date = LocalDate.ofEpochDay(epochDayOf("DAY-OF-INTEGER", integer));
        return Decimal.of(date.getYear() * 1000 + date.getDayOfYear());
    }

    /** 0 for a month or day that does not exist. */
    public Decimal integerOfDate(long argument) {
        int date = BadArgument.unlessWithin(
            "INTEGER-OF-DATE",
            argument,
            firstDate,
            Gregorian.LAST_YEAR * 10_000 + 1231
        );
        return Decimal.of(
            testDate(date) != 0 ? 0 : Gregorian.epochDay(date / 10_000, (date / 100) % 100, date % 100) - origin
        );
    }

    /** 0 for a day that does not exist. */
    public Decimal integerOfDay(long argument) {
        int date = BadArgument.unlessWithin(
            "INTEGER-OF-DAY",
            argument,
            dayOfInteger(1).toInt(),
            Gregorian.LAST_YEAR * 1000 + 365
        );
        return Decimal.of(testDay(date) != 0 ? 0 : Gregorian.epochDay(date / 1000, 1, date % 1000) - origin);
    }

    /** 0 for a valid YYYYMMDD, or else 1, 2 or 3 for a wrong year, month or day. */
    public int testDate(long date) {
        long year = date / 10_000;
        int month = (int) ((date / 100) % 100);
        if (year < firstYear || year > Gregorian.LAST_YEAR) return 1;
        if (month < 1 || month > 12) return 2;
        return date % 100 < 1 || date % 100 > Gregorian.daysInMonth((int) year, month) ? 3 : 0;
    }

    /** 0 for a valid YYYYDDD, or else 1 or 2 for a wrong year or day. */
    public int testDay(long date) {
        long year = date / 1000;
        if (year < firstYear || year > Gregorian.LAST_YEAR) return 1;
        return date % 1000 < 1 || date % 1000 > Gregorian.daysInYear((int) year) ? 2 : 0;
    }
}
