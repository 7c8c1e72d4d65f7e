package dev.vigia.render;

/**
 * What the layout prints around every kind of report.
 *
 * @param simulated whether the data are simulated, which each page then says
 * @param run the id under which the archive keeps the run; empty if it is not archived
 * @param warning a sentence to print above everything else; empty for none
 */
public record Cover(
        String title,
        String subtitle,
        String organisation,
        boolean simulated,
        Brand brand,
        String run,
        String warning) {
    public Cover(String title, String subtitle, String organisation, boolean simulated) {
        this(title, subtitle, organisation, simulated, Brand.NONE, "", "");
    }

    public Cover alsoWarning(String sentence) {
        return new Cover(title, subtitle, organisation, simulated, brand, run, (warning + " " + sentence).strip());
    }
}
