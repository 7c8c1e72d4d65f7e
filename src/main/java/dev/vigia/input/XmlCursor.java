package dev.vigia.input;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of one XML part of a workbook. Namespaces are ignored, because strict and transitional OOXML
 * differ in them. No DTD or entity is loaded.
 */
final class XmlCursor implements Closeable {
    private static final XMLInputFactory FACTORY = factory();
    private static final int DEEPEST = 200;

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private int depth;

    XmlCursor(InputStream bytes) throws IOException {
        this.bytes = bytes;
        try {
            xml = FACTORY.createXMLStreamReader(bytes);
        } catch (XMLStreamException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    private static XMLInputFactory factory() {
        InputFactoryImpl factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Lazy parsing would report bad text later, as an unchecked exception.
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        return factory;
    }

    /** The depth of the element that has just started. The root is at 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next element of the document, and returns false at its end. */
    boolean next() throws IOException {
        return nextInside(0, null);
    }

    /** Moves to the next child of the element at depth {@code parent}, and returns false at that element's end. */
    boolean nextChild(int parent) throws IOException {
        while (nextInside(parent, null)) {
            if (depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /**
     * Moves to the next element at any depth inside the one at depth {@code parent}.
     *
     * @param text receives the text on the way, until it is longer than a cell may be
     */
    boolean nextInside(int parent, @Nullable StringBuilder text) throws IOException {
        try {
            while (depth >= parent && xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        if (++depth > DEEPEST) {
                            throw new XMLStreamException("Elements are nested too deeply");
                        }
                        return true;
                    }
                    case XMLStreamConstants.END_ELEMENT -> depth--;
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
                        if (text != null && text.length() <= Limits.CELL_CHARACTERS) {
                            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                        }
                    }
                    default -> {}
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    /** Appends the text of the element that has just started, and moves to its end. */
    void appendText(StringBuilder text) throws IOException {
        int element = depth;
        while (nextInside(element, text)) {
            skip();
        }
    }

    /** Moves to the end of the element that has just started. */
    void skip() throws IOException {
        int element = depth;
        boolean hasMore = true;
        while (hasMore) {
            hasMore = nextInside(element, null);
        }
    }

    String name() {
        return xml.getLocalName();
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Returns the first attribute with this name, or an empty text. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** Returns a whole number that cannot be negative. One too large for an int becomes the largest int. */
    int count(String name, int otherwise) throws IOException {
        String value = attribute(name);
        try {
            return value.isEmpty()
                    ? otherwise
                    : (int) Math.min(Long.parseUnsignedLong(value) & Long.MAX_VALUE, Integer.MAX_VALUE);
        } catch (NumberFormatException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
