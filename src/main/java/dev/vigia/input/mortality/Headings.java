package dev.vigia.input.mortality;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Table;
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

    private static final Set<String> TOTAL = Set.of(
            "total",
            "geral_pais",
            "geral",
            "all",
            "todos",
            "todas",
            "all_ages",
            "both",
            "ambos",
            "hm",
            "total_deaths",
            "deaths_total",
            "total_obitos",
            "total_de_obitos",
            "00+");
    private static final Set<String> UNKNOWN =
            Set.of("", "unknown", "unk", "desconhecido", "desconhecida", "ignorado", "na", "n_a", "nd");
    private static final Set<String> MALE = Set.of("male", "males", "men", "masculino", "homem", "homens", "h", "m");
    private static final Set<String> FEMALE =
            Set.of("female", "females", "women", "feminino", "mulher", "mulheres", "f");
    private static final Pattern DIMENSION = Pattern.compile(
            "(?:(?<region>regiao_de_saude|region|regiao|ars|nuts_?(?:2|ii))"
                    + "|(?<age>age_group|agegroup|age|grupo_etario|grupoetario|faixa_etaria|idade)|(?<sex>sex|sexo|gender|genero))(?:_(?<rest>.+))?");

    private Headings() {}

    /** Records, not counts: they have a date of death, an identifier or a date of birth, and no column of counts. */
    static boolean holdsIndividuals(Table table) {
        return table.find(EVENT_DATE).isPresent()
                && table.find(COUNT).isEmpty()
                && table.columns().stream().noneMatch(column -> isTotal(column.name()))
                && (table.find(ID).isPresent() || table.find(BIRTH_DATE).isPresent());
    }

    static boolean isTotal(String label) {
        return TOTAL.contains(Names.fold(label));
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
        if (AgeGroup.parse(counts.name()).isPresent()) {
            return Optional.of(stratum(Stratum.AGE, counts.name(), counts.name()));
        }
        return Optional.of(stratum(Stratum.SEX, counts.name(), counts.name()))
                .filter(sex -> MALE.contains(counts.key()) || FEMALE.contains(counts.key()));
    }

    static Stratum stratum(String dimension, String label, String name) {
        String key = Names.fold(label);
        if (UNKNOWN.contains(key)) {
            return new Stratum(dimension, Stratum.UNKNOWN, key.isEmpty() ? Stratum.UNKNOWN : name);
        }
        if (dimension.equals(Stratum.AGE)) {
            key = AgeGroup.parse(label).map(AgeGroup::label).orElse(key);
        } else if (dimension.equals(Stratum.SEX) && (MALE.contains(key) || FEMALE.contains(key))) {
            key = MALE.contains(key) ? "male" : "female";
        }
        return new Stratum(dimension, key, name);
    }
}
