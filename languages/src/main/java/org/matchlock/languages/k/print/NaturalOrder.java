package org.matchlock.languages.k.print;

import java.util.Comparator;

/** Alphabetical order in which runs of digits compare as numbers. */
final class NaturalOrder implements Comparator<String> {
    @Override
    public int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = runEnd(a, i);
            int endB = runEnd(b, j);
            boolean numbers = isDigit(a, i) && isDigit(b, j);
            int order = numbers && endA - i != endB - j
                    ? (endA - i) - (endB - j)
                    : a.substring(i, endA).compareTo(b.substring(j, endB));
            if (order != 0) {
                return order;
            }
            i = endA;
            j = endB;
        }
        return a.length() - b.length();
    }

    private static int runEnd(String text, int start) {
        int end = start + 1;
        while (end < text.length() && isDigit(text, end) == isDigit(text, start)) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(String text, int index) {
        return text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
