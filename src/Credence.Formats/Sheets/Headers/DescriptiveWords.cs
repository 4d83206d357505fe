namespace Credence.Formats.Sheets;

/// <summary>The glossary's words for what describes a row, and cannot change a plan.</summary>
internal static class DescriptiveWords
{
    public static (Term Term, string Words)[] All =>
    [
        (Term.Id, """
            id ticket consignment pakbon uuid guid code ref reference key sku ean barcode vat tracking awb waybill
            referenz kennung lieferschein referentie kod kodu código codice cod rif riferimento référence referencia
            nip nif cif cnpj cpf siret piva partitaiva ddt irsaliye albarán инн код コード
            """),
        (Term.Number, "number no nr num nbr n numero nummer numer numarası číslo szám номер 番号 编号 번호"),
        (Term.Name, """
            name names firstname lastname surname company vorname nachname firma bezeichnung naam bedrijf nom prénom
            société raisonsociale nombre apellido empresa razónsocial nome cognome ragionesociale azienda nazwa
            nazwisko imię ad adı isim soyad unvan ünvanı namn navn nimi název jméno név имя название фио 名 名前 氏名
            名称 会社 姓名 이름
            """),
        (Term.Attribute, """
            lp pos line row index lfd sıra unnamed make model brand colour color fuel mpg consumption vin salesrep
            salesperson position marke modell hersteller sachbearbeiter handlowiec vertegenwoordiger commercial
            temsilci kraftstoff verbrauch vertreter merk brandstof marque modèle carburant marca modelo combustible
            vendedor modello agente marka paliwo yakıt
            """),
        (Term.Address, """
            address addr neighbourhood neighborhood street road house building floor apartment apt suite city town
            village suburb district county state province region country postcode postal zip zipcode pincode location
            place adresse anschrift straße str haus hausnr plz postleitzahl ort lieferort wohnort zielort stadt
            ortsteil bezirk land bundesland etage stockwerk adres straat huis huisnr toevoeging plaats woonplaats stad
            gemeente provincie verdieping rue voie ville commune cp cedex département pays étage dirección domicilio
            calle ciudad localidad población municipio provincia barrio colonia comuna estado país piso endereço
            morada rua logradouro bairro cidade cep uf complemento indirizzo via civico cap città comune località prov
            regione paese nazione piano ulica domu lokalu miasto miejscowość pocztowy województwo powiat gmina kraj
            piętro adresi cadde sokak mahalle ilçe il şehir semt posta ülke kapı gata postnr postnummer postort osoite
            kaupunki ulice město obec psč cím város адрес улица город дом индекс 住所 所在地 郵便 郵便番号 都道府県
            市区町村 番地 建物 地址 城市 邮编 주소
            """),
        (Term.Contact, """
            phone telephone tel mobile cell fax email mail url website link signature contact whatsapp telefon handy
            mobil rufnummer kontakt ansprechpartner telefoon gsm mobiel contactpersoon téléphone tél portable courriel
            teléfono tfno móvil celular correo contacto telefone contato telefono cellulare referente contatto
            telefonu komórka cep eposta yetkili puhelin телефон контакт 電話 携帯 連絡先 メール 担当者 电话 전화
            """),
        (Term.Note, """
            note notes comment comments remark remarks memo instruction instructions description details info
            information message text bemerkung bemerkungen anmerkung hinweis hinweise notiz notizen kommentar
            beschreibung freitext opmerking opmerkingen notitie toelichting instructies omschrijving bijzonderheden
            remarque remarques commentaire consigne consignes observation observations nota notas observaciones
            comentario comentarios instrucciones descripción obs observação observações annotazioni osservazioni
            istruzioni descrizione uwagi uwaga komentarz notatka opis not notlar notu açıklama anteckning poznámka
            huomautus megjegyzés комментарий примечание 備考 メモ 注意事項 特記事項 摘要 コメント 备注 비고 메모
            """),
        (Term.Money, """
            price value financial revenue sales profit invoice payment paid cash cashondelivery currency discount tax
            fee eur euro usd gbp chf pln zł try tl jpy brl preis wert betrag umsatz rechnung rechnungs zahlung
            zahlungs zahlart bezahlt nachnahme währung prijs waarde bedrag factuur betaling betaald rembours valuta
            prix valeur montant facture paiement règlement payé devise precio valor importe factura pago pagado
            reembolso moneda preço pagamento fatura prezzo valore importo fattura contrassegno cena wartość kwota
            faktura faktury płatność płatności pobranie waluta fiyat tutar tutarı ödeme pris цена сумма оплата 金額
            価格 単価 代引 支払 円 金额
            """),
        (Term.Record, """
            created updated modified ordered placed printed timestamp eta actual travel driving wait waiting lastvisit
            lastorder lastdelivery previous since birth age year built rating mileage odometer mot inspection erstellt
            angelegt erfasst geändert eingang letzte baujahr erstzulassung kilometerstand tüv aangemaakt gewijzigd
            bouwjaar apk créé création modifié année kilométrage creado creación alta año itv criado criação creato
            creazione anno revisione utworzono utworzenia rok przebieg oluşturma kayıt yılı создан 作成 登録 更新 年式
            """),
    ];
}
