package dev.vigia.input;

import dev.vigia.InputException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells .xlsx and .ods from each other, and from the other files that are ZIP archives. */
final class ZippedWorkbook {
    private static final String ODS_MANIFEST = "META-INF/manifest.xml";

    private ZippedWorkbook() {}

    static FileFormat read(String file, SeekableByteChannel bytes, @Nullable String sheet, Consumer<RawRow> rows)
            throws IOException {
        try (ZipParts zip = new ZipParts(file, bytes)) {
            return SheetRows.read(file, open(file, zip), sheet, rows);
        }
    }

    private static WorkbookFile open(String file, ZipParts zip) throws IOException {
        Optional<String> office = XlsxFile.mainPart(zip);
        if (office.isPresent()) {
            String part = office.get();
            if (part.endsWith(".bin")) {
                throw InputException.of("error.xlsb-workbook").at(file);
            }
            if (part.startsWith("word/") || part.startsWith("ppt/")) {
                throw InputException.of("error.office-document-for-table").at(file);
            }
            return new XlsxFile(file, zip, part);
        }
        if (zip.has(ODS_MANIFEST)) {
            checkManifest(file, zip);
        }
        if (zip.has(OdsFile.CONTENT)) {
            return new OdsFile(file, zip);
        }
        throw InputException.of("error.zip-for-workbook").at(file);
    }

    private static void checkManifest(String file, ZipParts zip) throws IOException {
        try (XmlCursor xml = zip.xml(ODS_MANIFEST)) {
            while (xml.next()) {
                if (xml.is("encryption-data")) {
                    throw FileRows.hasPassword(file);
                }
                String type = xml.attribute("media-type");
                if (xml.attribute("full-path").equals("/") && !type.isEmpty() && !type.contains("spreadsheet")) {
                    throw InputException.of("error.open-document-for-table").at(file);
                }
            }
        }
    }
}
