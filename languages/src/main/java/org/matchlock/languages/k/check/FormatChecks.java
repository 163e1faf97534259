package org.matchlock.languages.k.check;

import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;

/** Checks that a production can be printed as its {@code format} and {@code colors} say. */
final class FormatChecks {
    private final Production production;
    private final Report report;
    private int colorChanges;

    FormatChecks(Production production, Report report) {
        this.production = production;
        this.report = report;
    }

    void check() {
        String format = production.attributes().get("format");
        int terminals = 0;
        boolean hasRegex = false;
        for (Item item : production.items()) {
            terminals += item instanceof Item.NonTerminal ? 0 : 1;
            hasRegex |= item instanceof Item.RegexTerminal;
        }
        if (format != null) {
            escapes(format);
        } else if (hasRegex && !production.isToken() && !production.sort().startsWith("#")) {
            report.error(
                    production.span(),
                    "a regular expression cannot be printed; mark this production 'token', or give it a 'format'");
        }
        int colors = production.attributes().words("colors").size();
        if (production.has("colors") && colors != terminals + colorChanges) {
            report.error(
                    production.span(),
                    "'colors' lists " + colors + ", but needs " + (terminals + colorChanges)
                            + ": one for each terminal and each %c");
        }
    }

    private void escapes(String format) {
        int at = format.indexOf('%');
        while (at >= 0) {
            int start = at + 1;
            if (start == format.length()) {
                report.error(production.span(), "the format ends in a lone %; write %% for the character");
                return;
            }
            int end = start;
            while (end < format.length() && Character.isDigit(format.charAt(end))) {
                end++;
            }
            if (end > start) {
                item(format.substring(start, end));
            }
            colorChanges += format.charAt(start) == 'c' ? 1 : 0;
            at = format.indexOf('%', Math.max(end, start + 1));
        }
    }

    private void item(String digits) {
        int position = AttributeChecks.isNumber(digits) ? Integer.parseInt(digits) : 0;
        int count = production.items().size();
        if (position < 1 || position > count) {
            report.error(
                    production.span(),
                    "the format has %" + digits + ", but the production's items are %1 to %" + count);
        } else if (production.items().get(position - 1) instanceof Item.RegexTerminal) {
            report.error(
                    production.span(),
                    "the format has %" + digits + ", which is a regular expression and cannot be printed");
        }
    }
}
