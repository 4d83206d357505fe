namespace Credence.Formats.Sheets;

/// <summary>The glossary's words for places, loads, times and costs.</summary>
internal static class PlanningWords
{
    public static (Term Term, string Words)[] All =>
    [
        (Term.Filler, """
            of the in at for is de del della di da do dos das du des la le el d l en em van der het w na z の 1 total
            totale totaal gesamt toplam łączna całkowita 合計 総 gross brutto bruto brut lordo goods products itens
            artículos articles produtos productos produits waren merce towaru geo geografische geografica geograficzna
            required requested desired wunsch gewenste souhaitée deseada richiesta 希望 指定 can
            """),
        (Term.Latitude, """
            lat latitude latitudine breedtegraad szerokość enlem 緯度 纬度 위도 широта breddgrad breddegrad leveysaste
            šířka
            """),
        (Term.Longitude, """
            lon lng longitude longitudine lengtegraad długość boylam 経度 经度 경도 долгота längdgrad lengdegrad
            pituusaste délka
            """),
        (Term.Coordinates, "coordinates coordinate coördinaten współrzędne koordinat konum 座標 坐标 координаты"),
        (Term.Delivery, """
            delivery deliveries linehaul deliver dropoff drop del lieferung liefer liefern anlieferung anliefer
            zustellung zustell auslieferung levering lever leveren aflevering aflever bezorging bezorg bezorgen lossen
            livraison livrer entrega entregar reparto consegna consegne dostawa dostawy doręczenie teslimat teslim
            dağıtım leverans dodávka доставка 配送 配達 納品 送货 배송
            """),
        (Term.Pickup, """
            pickup pickups backhaul pick collect collection return returns empties abholung abhol abholen retoure
            retouren leeggoed vides vuoti
            rückholung leergut ophalen ophaal ophaling afhalen afhaal afhaling retour retours enlèvement collecte
            ramassage ramasse reprise recogida recoger recolección retiro devolución coleta recolha retirada ritiro
            ritiri reso odbiór odbioru zwrot toplama alım iade upphämtning svoz забор 集荷 回収 引取 取货 수거
            """),
        (Term.Quantity, """
            quantity qty demand count anzahl anz menge bedarf aantal hoeveelheid vraag quantité qté nb nbre cantidad
            cant demanda quantidade qtd qtde quantità qtà domanda ilość liczba miktar miktarı sayısı talep antal mängd
            počet množství количество 数量 数 量 수량
            """),
        (Term.Capacity, """
            capacity cap seats capac payload maxload kapazität nutzlast zuladung traglast ladekapazität capaciteit
            laadvermogen capacité chargeutile capacidad cargaútil capacidade capacità portata ładowność pojemność
            kapasite kapasitesi kapacitet nosnost грузоподъемность вместимость 積載量 積載 载重 적재량
            """),
        (Term.Unit, """
            unit uom einheit me mengeneinheit eenheid unité unidad unidade um udm unità jednostka jm birim birimi
            enhet единица 単位 单位
            """),
        (Term.Size, """
            length width height depth cm mm speed gvw gvm ptac mma geschwindigkeit snelheid vitesse velocidad länge
            breite höhe lengte breedte hoogte longueur largeur hauteur largo ancho altura lunghezza larghezza altezza
            wysokość uzunluk genişlik yükseklik
            """),
        (Term.Time, """
            time times hours zeit zeiten uhrzeit uhr tijd tijden tijdstip uur heure heures horaire horaires temps hora
            horas horario horaria tiempo tempo ora orario orari oraria czas czasowe czasu godzina godziny godz saat
            saati saatleri zaman tid klockan aika время 時間 時刻 时间 시간
            """),
        (Term.Window, """
            window tw slot timeslot appointment fenster termin venster tijdvak tijdslot créneau plage fenêtre rdv
            ventana franja cita janela finestra fascia okno przedział aralığı penceresi fönster окно 時間帯 時間枠
            時間指定 时间窗
            """),
        (Term.From, """
            from start departure abfahrt vertrek salida partenza begin earliest ready after open opens opening
            notbefore von ab beginn anfang frühestens früheste öffnung vanaf aanvang vroegste début ouverture ouvreà
            abre apre auplustôt dès desde inicio apertura abertura dalle inizio od początek otwarcie najwcześniej
            başlangıç başlama açılış enerken från fra alkaen начало 開始 から 开始 시작
            """),
        (Term.To, """
            to end finish rückkehr regreso until till latest before notafter nolaterthan due deadline close closes
            closing cutoff bis ende spätestens späteste schluss tot einde eind uiterlijk sluiting fin jusquà fermeture
            fermeà cierra chiude auplustard limite hasta cierre fim até alle entro fine chiusura dogodziny koniec
            zamknięcie najpóźniej bitiş kapanış engeç slut til конец окончание 終了 まで 期限 结束 종료
            """),
        (Term.Service, """
            service unloading unload dwell handling onsite timeatstop stoptime stopduration entlade entladen entladung
            ablade standzeit stoppzeit aufenthalt aufenthalts verweil vorort lostijd losduur stoptijd laadlostijd
            déchargement arrêt surplace servicio descarga atención serviço atendimento servizio scarico sosta obsługi
            obsługa rozładunku rozładunek postoju postój hizmet servis boşaltma indirme lossning vykládka разгрузка
            разгрузки обслуживания 作業 滞在 荷降ろし 荷卸し 荷下ろし 服务 작업
            """),
        (Term.Duration, """
            duration dauer duur durée duración duração durata süre süresi 所要時間 dwell timeatstop stoptime standzeit
            stoppzeit lostijd losduur stoptijd laadlostijd
            """),
        (Term.Parking, "parking access setup parkeren parkeer stationnement aparcamiento parcheggio parkowanie 駐車"),
        (Term.Work, """
            work working shift duty operating arbeit arbeits schicht dienst einsatz werk travail trabajo jornada turno
            trabalho lavoro pracy zmiana zmiany mesai vardiya çalışma смена смены 勤務 稼働
            """),
        (Term.Date, "date datum fecha data tarih tarihi dato päivä дата 日付 日 日期 날짜"),
        (Term.Day, """
            day days weekday tag tage wochentag dag dagen weekdag jour jours día días giorno giorni dzień dni gün günü
            день 曜日
            """),
        (Term.Break, """
            break lunch closed pause mittagspause ruhetag geschlossen pauze gesloten fermé descanso cerrado pausa
            chiuso przerwa mola 休憩
            """),
        (Term.PartOfDay, """
            evening night noon abend abends nachts mittags avond soir nuit noche noite sera notte wieczór akşam вечер
            夕方 夜間
            """),
        (Term.Max, """
            max maximum maximal maximale máximo máxima massimo massima maks maksymalna maksymalny maksimum azami макс
            最大
            """),
        (Term.Min, "minimum minimal minimale mínimo mínima minimalna 最小"),
        (Term.Per, "per each pro je par por za başına あたり"),
        (Term.Distance, """
            distance entfernung strecke distanz afstand distancia distanza odległość dystans mesafe расстояние 距離
            """),
        (Term.Cost, """
            cost costs rate kosten satz tarief coût tarif coste costo custo koszt stawka maliyet maliyeti стоимость
            費用 コスト
            """),
        (Term.Fixed, "fixed fix fixe vaste vast fijo fixo fisso stały sabit 固定"),
        (Term.Penalty, "penalty strafe pönale boete pénalité penalización penalidade penale kara ceza штраф"),
    ];

    /// <summary>More names for the units of <see cref="Unit.All"/>.</summary>
    public static Dictionary<string, string> Units { get; } = new()
    {
        ["weight"] = """
            gew waga masa ciężar ağırlık ağırlığı vikt vægt vekt paino hmotnost váha súly greutate вес масса 重量 重さ
            무게 중량
            """,
        ["kg"] = "kilogramos kilogrammes chili кг キロ 公斤",
        ["g"] = "gr gram gramos",
        ["t"] = "tonnellate tony トン",
        ["volume"] = "inhoud objętość hacim hacmi volym objem объем 容積 体積 体积",
        ["l"] = "lt litri litry",
        ["pallets"] = """
            pal plt palette paletts europaletten stellplätze pallets palet paleta palety pedane bancali pallar паллеты
            パレット 托盘
            """,
        ["parcels"] = """
            package pkg pkgs paket packstücke kolli collo pakketten pakjes pacchi paczki paczek koli volumes 個口 荷物
            """,
        ["boxes"] = "box cx carton ctn kar karton dozen scatole cartoni kartony kartonów kutu 箱",
        ["crates"] = "crate case kiste kratten casse skrzynki skrzynek kasa ケース",
        ["units"] = "ea pc pce piece st stuks pièces uds ud un piezas peças pezzi pz szt sztuk adet adedi шт 個",
        ["min"] = "minuti minuut minuty minut dk dakika minuter мин 分",
        ["s"] = "seconden secondi sekundy saniye 秒",
        ["h"] = "uren ore godzin saat stunde timmar",
    };
}
