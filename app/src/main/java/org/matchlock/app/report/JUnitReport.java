package org.matchlock.app.report;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.matchlock.prover.Verdict;

/** Verdicts as the XML that CI systems read: a test case for each claim, which fails unless it is proved. */
public final class JUnitReport {
    private JUnitReport() {}

    public static String of(List<ClaimReport> reports) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "matchlock");
            xml.writeAttribute("tests", Integer.toString(reports.size()));
            xml.writeAttribute(
                    "failures",
                    Long.toString(reports.stream()
                            .filter(report -> report.verdict() != Verdict.PROVED)
                            .count()));
            for (ClaimReport report : reports) {
                xml.writeCharacters("\n  ");
                write(report, xml);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void write(ClaimReport report, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("name", legal(report.name()));
        xml.writeAttribute("classname", legal(report.location().file()));
        xml.writeAttribute("file", legal(report.location().file()));
        xml.writeAttribute("line", Integer.toString(report.location().line()));
        xml.writeAttribute("time", BigDecimal.valueOf(report.millis(), 3).toPlainString());
        if (report.verdict() != Verdict.PROVED) {
            xml.writeStartElement("failure");
            xml.writeAttribute("message", report.verdict().word());
            xml.writeCharacters(legal(String.join("\n", report.explanation())));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** XML has no way to write most control characters, even escaped. */
    private static String legal(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]", "\uFFFD");
    }
}
