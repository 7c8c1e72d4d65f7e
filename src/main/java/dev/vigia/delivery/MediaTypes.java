package dev.vigia.delivery;

/** The media types of the files that Vigia makes. */
public final class MediaTypes {
    private MediaTypes() {}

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
