package dev.vigia.rules.forecast;

/**
 * A candidate as {@code selection.drl} sees it.
 *
 * @param score by the criterion of the decision, lower being better; infinite if it has none that compares
 * @param combined whether the decision is to combine all that qualify
 */
public record Contender(int index, CandidateFact fact, double score, int parameters, boolean combined) {
    /** How many objections a contender met. */
    public record Standing(Contender contender, int objections) {}

    /** A contender that is still in the running. */
    public record Qualified(int index, double score, int parameters, boolean combined) {
        /** A comparison of infinite scores is safer here than in the rule language. */
        public boolean scoresBelow(Qualified other) {
            return score < other.score;
        }
    }

    /** A contender that the forecast uses. */
    public record Chosen(int index) {}
}
