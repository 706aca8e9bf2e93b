package offramp.runtime.data;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads PICTURE strings. */
final class Pictures {

    /** What a number's picture says, whatever its usage. */
    record OfNumber(String symbols, int digits, int scale, boolean signed) {}

    /** A program declares its items again after each CANCEL, and few pictures serve them all. */
    private static final Map<String, OfNumber> NUMBERS = new ConcurrentHashMap<>();

    private Pictures() {}

    static OfNumber ofNumber(String picture) {
        OfNumber known = NUMBERS.get(picture);
        if (known != null) return known;
        String symbols = expand(picture);
        String positions = symbols.split("E")[0];
        boolean signed =
            symbols.contains("S") ||
            symbols.contains("+") ||
            symbols.contains("-") ||
            symbols.contains("CR") ||
            symbols.contains("DB");
        known = new OfNumber(symbols, count(positions, '9'), scaleOf(positions), signed);
        NUMBERS.put(picture, known);
        return known;
    }

    /** Writes out the repetitions: {@code 9(3)V9} gives {@code 999V9}. */
    static String expand(String picture) {
        StringBuilder symbols = new StringBuilder();
        for (int i = 0; i < picture.length(); i++) {
            if (picture.charAt(i) == '(') {
                int end = picture.indexOf(')', i);
                symbols.append(
                    symbols.substring(symbols.length() - 1).repeat(Integer.parseInt(picture, i + 1, end, 10) - 1)
                );
                i = end;
            } else symbols.append(Character.toUpperCase(picture.charAt(i)));
        }
        return symbols.toString();
    }

    static int count(String symbols, char symbol) {
        int count = 0;
        for (int i = 0; i < symbols.length(); i++) if (symbols.charAt(i) == symbol) count++;
        return count;
    }

    /** The decimal places of a number, from its symbols with every digit position written as 9. */
    static int scaleOf(String symbols) {
        int digits = 0;
        int places = 0;
        boolean isFraction = false;
        for (char symbol : symbols.toCharArray()) {
            if (symbol == 'V' || symbol == '.' || (symbol == 'P' && digits == 0)) isFraction = true;
            if (symbol == '9') digits++;
            if (isFraction && (symbol == '9' || symbol == 'P')) places++;
            else if (symbol == 'P') places--;
        }
        return places;
    }
}
