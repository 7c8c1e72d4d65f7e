package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The media types of the files that Vigia makes. */
public final class MediaTypes {
    private MediaTypes() {}

    /** Returns a file for a person to open in Excel, which reads CSV as UTF-8 only if it starts with a byte-order mark. */
    public static byte[] forExcel(String fileName, byte[] content) {
        if (!fileName.endsWith(".csv")) {
            return content;
        }
        String text = new String(content, UTF_8);
        return text.startsWith("\uFEFF") ? content : ("\uFEFF" + text).getBytes(UTF_8);
    }

    public static String of(String fileName) {
        return switch (fileName.substring(fileName.lastIndexOf('.') + 1)) {
            case "pdf" -> "application/pdf";
            case "csv" -> "text/csv; charset=utf-8";
            case "json" -> "application/json";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            default -> "application/octet-stream";
        };
    }
}
