package dev.vigia.input.mortality;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.TimeHeadings;
import dev.vigia.input.TotalWords;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Stratum;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What columns and strata are called, in Portuguese and English. */
final class Headings {
    static final List<String> EVENT_DATE = List.of(
            "event_date",
            "date_of_death",
            "death_date",
            "deathdate",
            "died",
            "died_on",
            "dod",
            "reference_date",
            "data_obito",
            "data_do_obito",
            "data_de_obito",
            "dt_obito",
            "dtobito",
            "data_da_morte",
            "data_morte",
            "data_evento",
            "data_do_evento",
            "date",
            "data");
    static final List<String> REPORT_DATE = List.of(
            "report_date",
            "date_reported",
            "dor",
            "reported",
            "reported_on",
            "reporting_date",
            "date_of_report",
            "notification_date",
            "arrival_date",
            "received",
            "data_notificacao",
            "data_de_notificacao",
            "data_da_notificacao",
            "data_reporte",
            "data_de_reporte",
            "data_recepcao",
            "data_rececao",
            "registration_date",
            "date_of_registration",
            "date_registered",
            "registered",
            "registered_on",
            "data_registo",
            "data_do_registo",
            "data_de_registo",
            "data_registro");
    static final List<String> BIRTH_DATE = List.of(
            "birth_date",
            "date_of_birth",
            "birthdate",
            "dob",
            "born",
            "data_nascimento",
            "data_de_nascimento",
            "dt_nascimento",
            "dtnasc");
    static final List<String> ID = List.of(
            "id",
            "death_id",
            "record_id",
            "identifier",
            "certificate",
            "certificate_id",
            "id_obito",
            "identificador",
            "certificado",
            "numero_certificado",
            "numero_do_certificado");
    static final List<String> COUNT = List.of(
            "count",
            "deaths",
            "obitos",
            "mortes",
            "n",
            "contagem",
            "numero_de_obitos",
            "n_obitos",
            "number_of_deaths",
            "cases",
            "casos",
            "admissions",
            "value",
            "valor",
            "observed");
    static final String OTHER = "stratum";

    static final List<String> AGE =
            List.of("age", "idade", "edad", "alter", "eta", "leeftijd", "age_years", "age_at_death");

    private static final String DEATH_WORDS =
            "deaths?|died|dead|deceased|mortality|obitos?|mortes|mortos|falecidos|mortalidade|defunciones|fallecidos|muertes"
                    + "|deces|morts|todesfalle|todesfaelle|sterbefalle|sterbefaelle|gestorbene|decessi|morti|overledenen|sterfte|dode|doda|dodsfall|kuolleet|zgony|zemreli|umrli";
    private static final Pattern DEATHS =
            Pattern.compile("(?:.*_)?(?:" + DEATH_WORDS + ")(?:_.*)?|geral_pais|all_causes?");
    private static final Pattern PLAIN_DEATHS = Pattern.compile(
            "(?:(?:n|no|nb|nr|num|number|numero|nombre|anzahl|aantal|antal|of|de|observed|registered|weekly|daily|monthly|all_cause)_)*(?:"
                    + DEATH_WORDS + ")(?:_(?:count|n|observed|registered|number))?");
    private static final Pattern PLACES = Pattern.compile(
            ".*(area|geo|nuts|distri|munic|concelho|count[yr]|state|provin|depart|canton|commune|ibge|fips|uf|ward|zone|org\\w*unit).*");
    private static final Set<String> UNKNOWN =
            Set.of("", "unknown", "unk", "desconhecido", "desconhecida", "ignorado", "na", "n_a", "nd");
    private static final Set<String> MALE = Set.of("male", "males", "men", "masculino", "homem", "homens", "h", "m");
    private static final Set<String> FEMALE =
            Set.of("female", "females", "women", "feminino", "mulher", "mulheres", "f");
    private static final Pattern DIMENSION = Pattern.compile(
            "(?:(?<region>regiao_de_saude|region|regiao|ars|nuts_?(?:2|ii))"
                    + "|(?<age>age_group|agegroup|age|grupo_etario|grupoetario|faixa_etaria|idade|edad|alter|altersgruppe)|(?<sex>sex|sexo|sexe|gender|genero|geschlecht))(?:_(?<rest>.+))?");

    private static final Pattern OVER = Pattern.compile("> ?(\\d{1,3})(?: ?\\p{L}+)?");

    private Headings() {}

    static boolean isTotal(String label) {
        return TotalWords.isTotal(label);
    }

    /** Whether the text has a word for deaths among its words. */
    static boolean namesDeaths(String text) {
        return DEATHS.matcher(TimeHeadings.spaced(text)).matches();
    }

    /** Whether the heading says "deaths" and nothing that narrows them, as "covid deaths" or "expected deaths" would. */
    static boolean isPlainDeaths(String heading) {
        return PLAIN_DEATHS.matcher(TimeHeadings.spaced(heading)).matches();
    }

    static boolean namesPlaces(Column column) {
        return PLACES.matcher(column.key()).matches();
    }

    /** Whether the label is an age group or a sex, whose place among the others is known without any arithmetic. */
    static boolean isPart(String dimension, String label) {
        return dimension.equals(Stratum.AGE)
                ? ages(label).isPresent()
                : dimension.equals(Stratum.SEX)
                        && (MALE.contains(Names.fold(label)) || FEMALE.contains(Names.fold(label)));
    }

    /** Reads an age group. Signs of comparison are spelled out first, because {@link AgeGroup#parse} drops them. */
    static Optional<AgeGroup> ages(String label) {
        Matcher over = OVER.matcher(label);
        return over.matches()
                ? Optional.of(new AgeGroup(Integer.parseInt(over.group(1)) + 1, AgeGroup.OLDEST))
                : AgeGroup.parse(
                        label.replaceFirst("^(?:≤|<=|=<) ?", "0-").replaceFirst("^(?:≥|>=|=>) ?(\\d+)", "$1+"));
    }

    /** What a column of labels divides the population by. */
    static String dimension(Column labels) {
        return knownDimension(labels.key()).orElse(labels.key());
    }

    static Optional<String> knownDimension(String key) {
        Matcher matcher = DIMENSION.matcher(key);
        return matcher.matches()
                ? Stream.of(Stratum.REGION, Stratum.AGE, Stratum.SEX)
                        .filter(dimension -> matcher.group(dimension) != null)
                        .findFirst()
                : Optional.empty();
    }

    /** The stratum that a column of counts stands for, if its heading tells: "ars_arsnorte", "85+", "women". */
    static Optional<Stratum> ofColumn(Column counts) {
        if (isTotal(counts.name())) {
            return Optional.of(Stratum.TOTAL);
        }
        Matcher matcher = DIMENSION.matcher(counts.key());
        if (matcher.matches() && matcher.group("rest") != null) {
            return knownDimension(counts.key())
                    .map(dimension -> stratum(dimension, matcher.group("rest"), counts.name()));
        }
        if (ages(counts.name()).isPresent()) {
            return Optional.of(stratum(Stratum.AGE, counts.name(), counts.name()));
        }
        return Optional.of(stratum(Stratum.SEX, counts.name(), counts.name()))
                .filter(sex -> MALE.contains(counts.key()) || FEMALE.contains(counts.key()));
    }

    static Stratum stratum(String dimension, String label, String name) {
        String key = Names.labelKey(label);
        if (UNKNOWN.contains(key) || label.matches("[-–—.?]*")) {
            return new Stratum(dimension, Stratum.UNKNOWN, key.isEmpty() ? Stratum.UNKNOWN : name);
        }
        if (dimension.equals(Stratum.AGE)) {
            key = ages(label).map(AgeGroup::label).orElse(key);
        } else if (dimension.equals(Stratum.SEX) && (MALE.contains(key) || FEMALE.contains(key))) {
            key = MALE.contains(key) ? "male" : "female";
        }
        return new Stratum(dimension, key, name);
    }
}
