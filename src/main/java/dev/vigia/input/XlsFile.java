package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.input.FormulaCheck.Calculation;
import dev.vigia.input.FormulaCheck.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** An .xls workbook of Excel 97 or later, read as a stream of Apache POI's records. */
final class XlsFile implements WorkbookFile {
    private static final int BIFF8 = 0x600;

    private final String file;
    private final DirectoryNode root;
    private final String streamName;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<BoundSheetRecord> names = new ArrayList<>();
    private final Map<Integer, String> formatCodes = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private SSTRecord sharedTexts = new SSTRecord();
    private LocalDate dayZero = CellFormat.DAY_ZERO;
    private Calculation calculation = Calculation.UNKNOWN;

    private XlsFile(String file, DirectoryNode root) throws IOException {
        this.file = file;
        this.root = root;
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw FileRows.hasPassword(file);
        }
        streamName = root.hasEntryCaseInsensitive("Workbook") ? "Workbook" : "Book";
        if (!root.hasEntryCaseInsensitive(streamName)) {
            throw InputException.of("error.office-document-for-table").at(file);
        }
        try (InputStream stream = root.createDocumentInputStream(streamName)) {
            byte[] start = stream.readNBytes(6);
            if (start.length == 6 && start[5] << 8 < BIFF8) {
                throw FileRows.tooOld(file);
            }
        }
        survey();
    }

    static FileFormat read(String file, SeekableByteChannel bytes, @Nullable String sheet, Consumer<RawRow> rows)
            throws IOException {
        try (POIFSFileSystem container = open(bytes)) {
            return SheetRows.read(file, new XlsFile(file, container.getRoot()), sheet, rows);
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw FileRows.hasPassword(file);
        } catch (IOException | RuntimeException e) {
            // POI reports a damaged file through many kinds of exception.
            throw new DamagedWorkbookException(e);
        }
    }

    private static POIFSFileSystem open(SeekableByteChannel bytes) throws IOException {
        return bytes instanceof FileChannel large
                ? new POIFSFileSystem(large, true)
                : new POIFSFileSystem(Channels.newInputStream(bytes));
    }

    /** Reads the workbook's own records, and then each sheet's first rows and merged cells. */
    private void survey() throws IOException {
        try (InputStream stream = root.createDocumentInputStream(streamName)) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(stream, false);
            readSection(records, this::readSetting);
            BoundSheetRecord[] inFileOrder = BoundSheetRecord.orderByBofPosition(names);
            for (int index = 0; index < inFileOrder.length; index++) {
                BoundSheetRecord name = inFileOrder[index];
                boolean hidden = name.isHidden() || name.isVeryHidden();
                Sheet sheet = new Sheet(index, name.getSheetname(), hidden, new SheetSample(), new ArrayList<>());
                CellReader cells = new CellReader(sheet.sample());
                int type = readSection(records, record -> {
                    surveySheet(record, sheet);
                    cells.accept(record);
                });
                if (type == BOFRecord.TYPE_WORKSHEET) {
                    sheets.add(sheet);
                }
            }
        }
    }

    /** Hands over the records of the next section, without those of the charts inside it, and returns its type. */
    private static int readSection(RecordFactoryInputStream records, Consumer<RecordBase> handler) throws IOException {
        int depth = 0;
        int type = 0;
        for (RecordBase record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord start) {
                type = depth++ == 0 ? start.getType() : type;
            } else if (record instanceof EOFRecord) {
                if (--depth == 0) {
                    return type;
                }
            } else if (depth == 1) {
                handler.accept(record);
            }
        }
        throw new DamagedWorkbookException("A sheet has no end");
    }

    private void readSetting(RecordBase record) {
        if (record instanceof BoundSheetRecord name) {
            names.add(name);
        } else if (record instanceof FormatRecord format) {
            formatCodes.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            int id = style.getFormatIndex();
            styles.add(CellFormat.of(id, formatCodes.get(id)));
        } else if (record instanceof SSTRecord texts) {
            sharedTexts = texts;
        } else if (record instanceof DateWindow1904Record dates && dates.getWindowing() == 1) {
            dayZero = CellFormat.DAY_ZERO_1904;
        } else if (record instanceof RecalcIdRecord engine) {
            // Excel records the version that calculated the workbook, and LibreOffice signs its name.
            calculation = engine.getEngineId() == 0 ? Calculation.PENDING : Calculation.DONE;
        } else if (record instanceof WriteAccessRecord writer
                && writer.getUsername().strip().equals("Calc")) {
            calculation = Calculation.DONE;
        }
    }

    private void surveySheet(RecordBase record, Sheet sheet) {
        if (record instanceof UncalcedRecord) {
            calculation = Calculation.PENDING;
        } else if (record instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                CellRangeAddress area = merged.getAreaAt(i);
                sheet.merged()
                        .add(new CellRange(
                                area.getFirstRow() + 1,
                                area.getLastRow() + 1,
                                area.getFirstColumn(),
                                area.getLastColumn()));
            }
            Limits.requireFewMerged(file, sheet.merged().size());
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Calculation calculation() {
        return calculation;
    }

    @Override
    public void read(Sheet sheet, CellHandler cells) throws IOException {
        try (InputStream stream = root.createDocumentInputStream(streamName)) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(stream, false);
            // The first section holds the workbook's own records.
            for (int section = 0; section <= sheet.index(); section++) {
                readSection(records, record -> {});
            }
            readSection(records, new CellReader(cells));
        }
    }

    private final class CellReader implements Consumer<RecordBase> {
        private final CellHandler cells;
        /** A formula's text result is in a later record. */
        private @Nullable FormulaRecord awaitingText;

        CellReader(CellHandler cells) {
            this.cells = cells;
        }

        @Override
        public void accept(RecordBase record) {
            if (cells.hasEnough()) {
                return;
            }
            if (record instanceof NumberRecord number) {
                put(number, text(number, number.getValue()));
            } else if (record instanceof LabelSSTRecord label) {
                put(label, sharedTexts.getString(label.getSSTIndex()).getString());
            } else if (record instanceof LabelRecord label) {
                put(label, label.getValue());
            } else if (record instanceof BoolErrRecord mark) {
                put(mark, mark.isBoolean() ? String.valueOf(mark.getBooleanValue()) : error(mark.getErrorValue()));
            } else if (record instanceof FormulaRecord formula) {
                readFormula(formula);
            } else if (record instanceof StringRecord text && awaitingText != null) {
                putResult(awaitingText, text.getString(), text.getString().isEmpty());
                awaitingText = null;
            }
        }

        private void readFormula(FormulaRecord formula) {
            if (formula.hasCachedResultString()) {
                awaitingText = formula;
                return;
            }
            switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC -> putResult(formula, text(formula, formula.getValue()), formula.getValue() == 0);
                case BOOLEAN -> putResult(formula, String.valueOf(formula.getCachedBooleanValue()), false);
                case ERROR -> putResult(formula, error(formula.getCachedErrorValue()), false);
                default -> putResult(formula, "", true);
            }
        }

        private void putResult(FormulaRecord formula, String text, boolean isZero) {
            cells.formula(formula.getRow() + 1, formula.getColumn(), isZero ? Result.ZERO : Result.OTHER);
            put(formula, text);
        }

        private void put(CellValueRecordInterface cell, String text) {
            cells.cell(cell.getRow() + 1, Short.toUnsignedInt(cell.getColumn()), text);
        }

        private String text(CellValueRecordInterface cell, double value) {
            int style = Short.toUnsignedInt(cell.getXFIndex());
            return (style < styles.size() ? styles.get(style) : CellFormat.NUMBER).text(value, dayZero);
        }

        private static String error(int code) {
            return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!";
        }
    }
}
