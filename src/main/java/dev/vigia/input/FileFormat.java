package dev.vigia.input;

/**
 * How a file was opened.
 *
 * @param sheet the sheet that was read; empty for text
 * @param otherSheets how many more sheets the workbook has
 * @param encoding the name of a text's encoding; empty for a workbook
 * @param encodingGuessed whether the encoding is a legacy code page that Vigia chose itself
 */
record FileFormat(
        String sheet,
        int otherSheets,
        String encoding,
        boolean encodingGuessed,
        boolean commaSeparated,
        boolean isWorkbook) {}
