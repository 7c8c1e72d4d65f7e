package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePagesTest {
    private static List<String> cells(byte[] file, Charset stated) {
        List<String> cells = new ArrayList<>();
        FileRows.read(Source.ofBytes("file", file), null, stated, row -> cells.addAll(row.cells()));
        return cells;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | Évora
            windows-1252 | Região;N.º de óbitos;1ª quinzena;Preço (€/m³);25 °C;AÇORES
            windows-1252 | Côte d’Ivoire;Curaçao;São Tomé;Türkiye;Åland;Größe;£m
            windows-1252 | Suðurnes;Höfuðborgarsvæðið;Þingeyri
            IBM850       | Região;Évora;Bragança;Setúbal;óbitos
            x-MacRoman   | Região;Évora;Bragança;Setúbal;óbitos
            windows-1250 | Łódzkie;Śląskie;Małopolskie;Świętokrzyskie
            ISO-8859-2   | Łódzkie;Śląskie;Małopolskie;Świętokrzyskie
            windows-1250 | Středočeský;Plzeňský;Ústecký;Vysočina;počet úmrtí
            windows-1254 | İstanbul;Muğla;Şanlıurfa;Çankırı;Gümüşhane;ölüm sayısı
            windows-1257 | Rīga;Liepāja;Jēkabpils;Ķekava;mirušo skaits
            windows-1251 | дата;регион;число умерших;Москва;Санкт-Петербург;Новосибирская область
            KOI8-R       | дата;регион;число умерших;Москва;Санкт-Петербург;Новосибирская область
            windows-1253 | ημερομηνία;περιφέρεια;θάνατοι;Αττική;Κεντρική Μακεδονία;Θεσσαλία
            windows-31j  | 日付;都道府県;死亡者数;東京都;大阪府;北海道;さいたま市
            GBK          | 日期;地区;死亡人数;北京市;上海市;广东省;四川省
            Big5         | 日期;地區;死亡人數;臺北市;新北市;高雄市;桃園市
            EUC-KR       | 날짜;지역;사망자 수;서울특별시;부산광역시;경기도
            """)
    void recognisesACodePageFromAFewLabels(String charset, String labels) {
        byte[] file = labels.getBytes(Charset.forName(charset));
        assertThat(cells(file, null)).containsExactly(labels.split(";", -1));
        assertThat(FileRows.read(Source.ofBytes("file", file), null, null, row -> {})
                        .encodingGuessed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251 | date;Омск
            GBK          | date;男;女
            windows-1254 | date;Muğla
            windows-1256 | التاريخ;المحافظة;عدد الوفيات;القاهرة;الإسكندرية;الجيزة
            """)
    void asksWhenTheEvidenceIsPoor(String charset, String labels) {
        byte[] file = labels.getBytes(Charset.forName(charset));
        assertThatThrownBy(() -> cells(file, null)).hasMessageContaining("--encoding");
        assertThat(cells(file, Charset.forName(charset))).containsExactly(labels.split(";", -1));
    }

    @Test
    void aStatedEncodingThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> cells("Évora".getBytes(CodePages.WESTERN), UTF_8))
                .hasMessageContaining("bytes that UTF-8 does not have");
    }

    @Test
    void fullWidthFormsBecomeUsualOnesAndOtherSignsStay() {
        assertThat(cells("ｄａｔｅ;２０２４－０１－０２;１，２３４．５\u3000;ﾄｳｷｮｳ;١٢٣;m²;≤65;10³;½".getBytes(UTF_8), null))
                .containsExactly("date", "2024-01-02", "1,234.5", "トウキョウ", "123", "m²", "≤65", "10³", "½");
    }
}
