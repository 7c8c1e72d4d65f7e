package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.input.DateText;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of a folder, each with the date in its name. */
final class DatedFiles {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-_. ]?(0[1-9]|1[0-2])[-_. ]?([0-3]\\d)(?!\\d)");
    private static final Pattern DAY_FIRST =
            Pattern.compile("(?<!\\d)([0-3]\\d)[-_. ]?(0[1-9]|1[0-2])[-_. ]?((?:19|20)\\d\\d)(?!\\d)");
    private static final int LAST_MONTH = 12;

    private final Map<String, LocalDate> dates = new HashMap<>();
    private final List<Path> inOrder;

    DatedFiles(Path folder, List<Path> files) {
        if (files.isEmpty()) {
            throw InputException.of("error.empty-snapshot-folder").at(folder.toString());
        }
        // 01-02-2024 is taken as day first only if another name, like 13-02-2024, proves it.
        boolean dayFirst = files.stream()
                .map(file -> DAY_FIRST.matcher(file.getFileName().toString()))
                .anyMatch(name -> name.find() && Integer.parseInt(name.group(1)) > LAST_MONTH);
        files.forEach(file -> dates.put(file.toString(), dateIn(file, dayFirst)));
        inOrder = files.stream()
                .sorted(Comparator.comparing(file -> dateOf(file.toString())))
                .toList();
    }

    private static LocalDate dateIn(Path file, boolean dayFirst) {
        Matcher iso = YEAR_FIRST.matcher(file.getFileName().toString());
        Matcher european = DAY_FIRST.matcher(file.getFileName().toString());
        try {
            if (iso.find()) {
                return DateText.unambiguous(iso.group(1) + "-" + iso.group(2) + "-" + iso.group(3));
            }
            if (dayFirst && european.find()) {
                return DateText.unambiguous(european.group(3) + "-" + european.group(2) + "-" + european.group(1));
            }
        } catch (InputException e) {
            throw e.at(file.toString());
        }
        throw InputException.of("error.undated-snapshot").at(file.toString());
    }

    List<Path> inOrder() {
        return inOrder;
    }

    LocalDate dateOf(String file) {
        return requireNonNull(dates.get(file));
    }
}
