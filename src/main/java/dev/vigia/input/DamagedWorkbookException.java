package dev.vigia.input;

import java.io.IOException;

/** A workbook's content breaks the rules of its format. */
final class DamagedWorkbookException extends IOException {
    DamagedWorkbookException(Exception cause) {
        super(cause);
    }

    DamagedWorkbookException(String message) {
        super(message);
    }
}
