package dev.vigia.released;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vigia.HttpStub;
import dev.vigia.Sandbox;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A frozen workspace with the configuration of {@code released/config}, and the simulated inputs that it names. */
final class ReleasedWorkspace implements AutoCloseable {
    static final LocalDate AS_OF = LocalDate.of(2025, 7, 17);

    private final Sandbox sandbox;
    private final HttpStub sources = new HttpStub();

    ReleasedWorkspace(Path folder, int format) throws IOException {
        sandbox = Sandbox.frozen(folder, format);
        Sandbox released = new Sandbox(Released.FOLDER);
        for (Path file : released.files("config", ".yaml")) {
            sandbox.write(Released.FOLDER.relativize(file).toString(), Files.readString(file));
        }
        for (Path file : released.files("inputs", "")) {
            sandbox.write(file.getFileName().toString(), Files.readString(file));
        }
        sandbox.replace("config/service.yaml", "http://localhost:8000", sources.url(""));
        sources.always(exchange -> HttpStub.answer(
                        200, sandbox.read(exchange.getRequestURI().getPath().substring(1)))
                .handle(exchange));
        writeSmallFiles();
        writeDeaths();
        writeCounts();
        writeMonths();
        writeDays();
    }

    Sandbox sandbox() {
        return sandbox;
    }

    private void writeSmallFiles() throws IOException {
        // The source of the maps is never fetched, but a report that names it needs a copy.
        sandbox.write("fetched/shapes", sandbox.read("regions.geojson"));
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB),
                "png",
                sandbox.file("config/logo.png").toFile());
        sandbox.write("password", "not used");
        sandbox.write("token", "not-used");
        sandbox.write("weather.csv", "date,tmax\n2024-07-01,20\n2024-07-02,21\n");
        sandbox.beds(LocalDate.of(2024, 12, 31), 100);
        sandbox.report("beds", "");
        sandbox.write("other-rules/forecast-alerts.csv", """
                rule,level,severity,message_en,within,chance_above >,audience,message_pt
                Full,50,high,Full,7,50%,analysts,Cheio
                """);
        StringBuilder pump = new StringBuilder("date,kind,diesel,cost,price\n");
        StringBuilder visits = new StringBuilder("date,ward,visits,staff\n");
        for (int month = 0; month < 30; month++) {
            LocalDate date = LocalDate.of(2023, 1, 1).plusMonths(month);
            pump.append(date + ",level," + (month % 5 - 9) + "," + (200 + month % 7) + ",190\n");
            visits.append(date + ",east," + (month < 28 ? month * month + 9 * month : "") + "," + month % 4 + "\n");
        }
        sandbox.write("pump.csv", pump.toString());
        sandbox.write("differentials.csv", pump.toString().replaceAll("(?m),[^,]*,[^,]*$", ""));
        sandbox.write("visits.csv", visits.toString());
    }

    /** Simulated records with an excess from 20 June, and one record that is set aside. */
    private void writeDeaths() {
        Random random = new Random(1);
        StringBuilder records =
                new StringBuilder("id,death_date,report_date,region,age\nfirst,2025-03-02,2025-03-01,north,70\n");
        StringBuilder history = new StringBuilder("date,region,deaths\n");
        for (LocalDate day = AS_OF.minusYears(2); day.isBefore(AS_OF); day = day.plusDays(1)) {
            for (String region : List.of("north", "south")) {
                int deaths = 6 + random.nextInt(6) + (day.isBefore(LocalDate.of(2025, 6, 20)) ? 0 : 15);
                if (day.isBefore(AS_OF.minusDays(450))) {
                    history.append(day + "," + region + "," + deaths + "\n");
                    continue;
                }
                for (int death = 0; death < deaths; death++) {
                    LocalDate reported = day.plusDays(1 + random.nextInt(5) / 3);
                    if (!reported.isAfter(AS_OF)) {
                        records.append("r" + records.length() + "," + day + "," + reported + "," + region + ",70\n");
                    }
                }
            }
        }
        sandbox.write("deaths.csv", records.toString());
        sandbox.write("history.csv", history.toString());
    }

    /** Weeks that are named by their last day, and days with a column for each delay. */
    private void writeCounts() {
        Random random = new Random(2);
        StringBuilder weekly = new StringBuilder("date,region,deaths\n");
        for (LocalDate day = LocalDate.of(2020, 1, 5); day.isBefore(AS_OF); day = day.plusWeeks(1)) {
            int north = 150 + random.nextInt(30);
            int south = 120 + random.nextInt(30);
            boolean lost = day.equals(LocalDate.of(2021, 1, 3));
            weekly.append(day + ",north," + (lost ? -999 : north) + "\n" + day + ",south," + south + "\n");
            weekly.append(day + ",all," + (north + south) + "\n");
        }
        sandbox.write("weekly.csv", weekly.toString());
        StringBuilder delays = new StringBuilder("date,0,1,2\n");
        for (int back = 90; back > 0; back--) {
            delays.append(AS_OF.minusDays(back) + "," + random.nextInt(5) + "," + (10 + random.nextInt(9)) + ","
                    + (back > 1 ? String.valueOf(random.nextInt(6)) : "") + "\n");
        }
        sandbox.write("delays.csv", delays.toString());
    }

    /** Two series with their total and a regressor, and shipments by weight. */
    private void writeMonths() {
        Random random = new Random(3);
        StringBuilder monthly = new StringBuilder("date,north,south,total,rate\n");
        StringBuilder tonnes = new StringBuilder("date,kind,product,real_price,selling_price,delivered,amount\n");
        for (int month = 0; month < 78; month++) {
            LocalDate date = LocalDate.of(2019, 1, 1).plusMonths(month);
            int north = 1000 + 4 * month + 10 * (month % 12) + random.nextInt(40);
            int south = 800 + 2 * month + random.nextInt(40);
            monthly.append(
                    date + "," + north + "," + south + "," + (north + south) + "," + (2 + random.nextInt(4)) + "\n");
            tonnes.append(date + ",level,diesel," + (30 + random.nextInt(5)) + ",28," + (80 + month % 9) + ",-1000\n");
        }
        sandbox.write("monthly.csv", monthly.toString());
        sandbox.write("tonnes.csv", tonnes.toString());
    }

    /** An export in an old code page, and a workbook of running totals. */
    private void writeDays() throws IOException {
        StringBuilder legacy = new StringBuilder("Exportação;;\ndata;serviço;horas\n");
        for (int day = 1; day <= 210; day++) {
            String date = AS_OF.minusDays(day).format(DateTimeFormatter.ofPattern("MM/dd/uuuu"));
            String hours = day == 208 ? "-999" : day == 209 ? "99999" : (20 + day % 11) + ",5";
            legacy.append(date + ";urgência;" + hours + "\n" + date + ";todos;" + (50 + day % 13) + ",5\n");
        }
        Files.writeString(sandbox.file("legacy.csv"), legacy, ISO_8859_1);
        try (OutputStream file = Files.newOutputStream(sandbox.file("running.xlsx"));
                Workbook workbook = new Workbook(file, "Test", null)) {
            for (String name : List.of("Draft", "Totals")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "date");
                sheet.value(0, 1, "doses");
                for (int row = 1; row <= 60; row++) {
                    sheet.value(row, 0, AS_OF.minusDays(60 - row).toString());
                    sheet.value(row, 1, 50 * row + row * 3 % 7);
                }
            }
        }
    }

    @Override
    public void close() {
        sources.close();
    }
}
