namespace Credence.Formats.Sheets;

/// <summary>The glossary's words for what a row is, whether it counts, and who must serve it.</summary>
internal static class RowKindWords
{
    public static (Term Term, string Words)[] All =>
    [
        (Term.Order, """
            order orders po so auftrag auftrags aufträge bestellung bestell beleg opdracht opdrachten bestelling
            bestel commande commandes pedido pedidos orden encomenda ordine ordini zamówienie zamówienia zlecenie
            zlecenia sipariş siparişler objednávka заказ заказа заказы 注文 受注 伝票 订单 주문
            """),
        (Term.Customer, """
            customer client consignee recipient receiver shipto account store shop stop job kunde kunden empfänger
            warenempfänger debitor filiale klant klanten ontvanger debiteur destinataire cliente clienti destinatario
            klient klienta klienci odbiorca kontrahent müşteri alıcı cari kund asiakas zákazník клиент получатель 顧客
            得意先 配送先 納品先 届け先 お届け先 店舗 客户 고객
            """),
        (Term.Vehicle, """
            vehicle vehicles fleet truck van lorry plate reg registration fahrzeug fahrzeuge lkw kennzeichen voertuig
            voertuigen wagen wagenpark vloot kenteken véhicule camion immatriculation vehículo matrícula placa veículo
            veicolo veicoli mezzo mezzi automezzo flotta targa pojazd pojazdu pojazdy samochód rejestracja
            rejestracyjny araç araçlar filo plaka fordon vozidlo автомобиль машина 車両 車種 号車 車番 车辆 차량
            """),
        (Term.Depot, """
            depot depots warehouse lager magazijn dépôt entrepôt depósito almacén armazém magazzino depositi magazyn
            magazyny depo depolar sklad склад 倉庫 デポ 仓库
            """),
        (Term.Base, """
            base hub home yard origin branch plant standort werk niederlassung standplaats vestiging agence origen
            origem sede baza oddział şube 拠点 営業所
            """),
        (Term.Type, """
            type kind category class mode activity operation action task art typ kategorie vorgang soort activiteit
            catégorie tipo categoría operación tipologia operazione rodzaj tür türü tip tipi işlem тип вид 区分 種別
            種類 类型
            """),
        (Term.Status, """
            status statut état estado estatus situação stato stan durum durumu zustand статус 状態 状況 ステータス
            状态
            """),
        (Term.Active, """
            active available availability inservice enabled operational include aktiv verfügbar verfügbarkeit
            einsatzbereit inbetrieb actief beschikbaar inzetbaar actif disponible disponibilité enservice activo
            enservicio operativo ativo disponível attivo disponibile inservizio aktywny dostępny dostępność sprawny
            aktif müsait kullanılabilir tillgänglig доступен активен 稼働 稼働中 稼働可 使用可 使用可否 有効 可用
            """),
        (Term.Inactive, """
            inactive donotdeliver exclude excluded nichtliefern unavailable notavailable outofservice notinservice
            offroad disabled maintenance inmaintenance repair inrepair underrepair workshop inworkshop broken inaktiv
            nichtverfügbar außerbetrieb werkstatt inwerkstatt wartung reparatur inreparatur defekt inactief
            nietbeschikbaar buitendienst onderhoud inonderhoud defect inactif indisponible horsservice enpanne
            enréparation enmaintenance inactivo nodisponible fueradeservicio taller entaller mantenimiento
            enmantenimiento averiado inativo indisponível manutenção emmanutenção inattivo nondisponibile
            fuoriservizio manutenzione inmanutenzione officina guasto nieaktywny niedostępny naprawa wnaprawie awaria
            pasif bakımda arızalı servisdışı ремонт 故障 修理中 整備中 点検中 休車 维修
            """),
        (Term.Cancelled, """
            cancelled canceled cancel void deleted storniert storno gelöscht abgesagt geannuleerd vervallen annulé
            annulée cancelado cancelada anulado anulada annullato annullata cancellato anulowane anulowany anulowana
            anulowano iptal iptaledildi makulerad zrušeno отменен キャンセル 取消 取り消し 中止 已取消 취소
            """),
        (Term.Done, """
            done delivered fulfilled completed onhold hold blocked postponed erledigt geliefert zugestellt gesperrt
            geleverd afgeleverd geblokkeerd livré livrée bloqué entregado bloqueado entregue consegnato sospeso
            dostarczone zrealizowane wstrzymane teslimedildi beklemede 完了 配達済 保留
            """),
        (Term.Priority, """
            priority prio urgent urgency express rush vip priorität dringend eilig dringlichkeit prioriteit spoed
            priorité prioridad urgente prioridade priorità urgenza priorytet pilne öncelik acil prioritet приоритет
            優先 優先度 至急 緊急 优先
            """),
        (Term.Level, """
            high medium low hoch mittel niedrig hoog laag haute basse alta baja baixa bassa wysoki niski yüksek düşük
            高 低
            """),
        (Term.Driver, """
            driver courier carrier technician fahrer fahrerin spediteur chauffeur bestuurder vervoerder conducteur
            livreur transporteur conductor chofer repartidor transportista motorista autista conducente vettore
            kierowca przewoźnik sürücü şoför kurye förare řidič водитель ドライバー 運転手 司机
            """),
        (Term.Route, """
            route tour trip run rit ronde tournée ruta rota giro percorso trasa trasy güzergah sefer маршрут ルート
            コース 便
            """),
        (Term.Sequence, """
            sequence seq stoporder visitorder reihenfolge volgorde séquence ordre secuencia sequência sequenza
            kolejność 順番 順序 配送順
            """),
        (Term.Skill, """
            skill skills requires requirement requirements equipment restriction restrictions refrigerated
            refrigeration reefer chilled frozen cold cooling temperature temp taillift liftgate crane forklift hazmat
            hazardous dangerous adr kühl kühlung kühlware gekühlt tiefkühl tk temperatur hebebühne ladebordwand kran
            stapler gefahrgut ausrüstung anforderung koeling gekoeld koel diepvries laadklep kraan vereisten frigo
            réfrigéré frigorifique surgelé frais hayon grue température refrigerado congelado frío temperatura
            trampilla grúa refrigerato surgelato sponda gru chłodnia chłodzony mrożonki mrożone winda hds soğuk
            soğutmalı donuk frigorifik vinç рефрижератор 冷蔵 冷凍 温度帯 危険物 パワーゲート 冷藏
            """),
    ];
}
