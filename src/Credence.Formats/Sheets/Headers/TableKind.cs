using System.Buffers;

namespace Credence.Formats.Sheets;

/// <summary>The columns that a table of orders, depots or vehicles can have.</summary>
/// <param name="Name">What the table is called, in the template and in <c>--column fleet.count=…</c>.</param>
/// <param name="SheetNames">Words that give a sheet this role.</param>
/// <param name="Subjects">Words for what a row is, which any header may carry, as in "customer latitude".</param>
/// <param name="Fields">The columns. A header that fits several means the first.</param>
internal sealed record TableKind(string Name, string SheetNames, string Subjects, Field[] Fields)
{
    private const int RowsToTry = 10;
    private const string Ids = "code codigo no nr number nummer num numero n ref reference referenz referencia";
    private const string Names = "name nombre nome nom bezeichnung label";
    private const string Clock = """
        time times window windows timewindow tw slot delivery service visit arrival available availability shift work
        working zeit uhrzeit zeitfenster fenster liefer lieferung anlieferung anliefer schicht hora horario ventana
        janela entrega turno heure horaire creneau fenetre livraison
        """;

    private const string Counting = "number no num nb count anzahl numero nombre gross brutto bruto brut";
    private const string Goods = "package parcel cargo size";
    private const string DurationWords = "time duration zeit dauer tiempo tempo temps duree duracion duracao";
    private const string Customers = """
        order stop customer cust client partner job task shipment site store shop node point company
        auftrag auftrags bestell bestellung kunde kunden kd firma pedido cliente parada commande
        """;

    private const string DepotWords = "depot warehouse hub lager deposito almacen armazem entrepot";
    private const string Vehicles = """
        vehicle vehicles truck van fahrzeug fahrzeuge lkw vehiculo vehiculos veiculo veiculos vehicule vehicules camion
        """;

    private const string OrderSheets = """
        orders stops customers deliveries jobs auftrage auftraege kunden bestellungen lieferungen pedidos clientes
        entregas paradas commandes clients livraisons
        """;

    private static readonly SearchValues<char> ShellSigns = SearchValues.Create("\"$`\\!%\n");

    private static readonly Field[] Place =
    [
        new("coordinates", Content.DegreePair, "Latitude and longitude in one cell: 48.21, 11.58",
            "coords gps geolocation latlon latlng latlong koordinaten coordenadas coordonnees", "gps geo"),
        new("lat", Content.Degrees, "Degrees north", "latitude latitud breitengrad breite", "geo geografische"),
        new("lon", Content.Degrees, "Degrees east",
            "longitude lng longitud langengrad laengengrad long lange laenge", "geo geografische"),
        new("x", Content.Number, "The first coordinate on a plane", "xcoord coordx", "coord coordinate pos koordinate"),
        new("y", Content.Number, "The second one", "ycoord coordy", "coord coordinate pos koordinate"),
        new("location", Content.Text, "Its label in the matrices, if that is not its id", "", "id code name"),
    ];

    private static readonly Field From = new(
        "from", Content.Time, "The start of the window, in a column of its own",
        """
        start begin earliest ready early after open opens opening twmin windowmin twfrom von ab beginn anfang
        fruhestens desde inicio inicial apertura abertura debut ouverture de
        """, Clock);

    private static readonly Field To = new(
        "to", Content.Time, "The end of the window, in a column of its own",
        """
        end until till latest due duedate deadline late before close closes closing twmax windowmax twend twto bis ende
        spatestens hasta fin final fim ate cierre fechamento fermeture a
        """, Clock);

    private static readonly Field Window = new(
        "window", Content.Span, "When service may begin: 08:00-12:00",
        """
        timewindow tw slot hours openinghours deliverytime zeitfenster lieferfenster lieferzeit offnungszeiten ventana
        horario franja janela creneau fenetre plage horaires
        """, $"{Clock} horaria tiempo tempo temps");

    private static readonly Field[] Marks =
    [
        new("active", Content.YesOrNo, "\"no\" leaves the row out"),
        new("omit", Content.YesOrNo, "\"yes\" leaves the row out"),
    ];

    private static readonly Field UnitOfRow =
        new("unit", Content.Text, "The unit of the number beside it: kg, t, pallets");

    public static TableKind Orders { get; } = new("orders", OrderSheets, Customers,
    [
        new("id", Content.Text, "The name that plans use; the row's number unless given", $"{Ids} {Names} {Customers}",
            "delivery parcel package pallet tracking"),
        .. Place,
        new("delivery", Content.Load, "What is brought from the depot",
            """
            deliveries deliver demand load quantity qty dropoff menge bedarf lieferung liefer demanda cantidad carga
            entrega quantidade qtd qtde demande quantite qte livraison charge
            """, $"{Counting} delivery demand quantity qty menge cantidad quantidade quantite {Goods}"),
        new("pickup", Content.Load, "What is taken back to the depot",
            """
            pickups collect collection return returns abholung abhol retoure recogida recoleccion coleta recolha
            collecte enlevement ramassage
            """, $"{Counting} demand load quantity qty amount menge cantidad quantidade quantite"),
        new("type", Content.Text, "\"pickup\" makes the row's load a pickup, and \"depot\" makes the row a depot",
            "kind typ art tipo", "delivery service location"),
        new("service", Content.EstimatedMinutes, "Minutes that the visit takes",
            """
            duration dwell unloading unload stoptime visittime handling dauer standzeit entladezeit abladezeit stoppzeit
            servicio duracion descarga atencion servico duracao atendimento duree dechargement
            """, $"{DurationWords} delivery visit"),
        new("access", Content.EstimatedMinutes, "Minutes to park and reach the door",
            "parking setup zugang parkzeit acceso acesso acces", DurationWords),
        Window, From, To,
        new("early penalty", Content.CostPerMinute, "The cost of a minute too early, which allows it", "", "per"),
        new("late penalty", Content.CostPerMinute, "The cost of a minute too late, which allows it", "", "per"),
        new("max late", Content.Minutes, "The most minutes late that the penalty can buy", "maxlateness maxdelay"),
        new("skip penalty", Content.Number, "The cost of leaving the order out, which makes it optional",
            "droppenalty prize"),
        new("requires", Content.Text, "Skills that the vehicle must have, parted by commas",
            "skills skill anforderungen habilidades competences", "required"),
        new("period", Content.Text, "The day of the visit, or days to choose from, parted by commas",
            """
            periods day days weekday deliveryday deliverydate liefertag lieferdatum wochentag dia fechadeentrega
            fechaentrega datadeentrega dataentrega jour datedelivraison datelivraison periode periodo
            """),
        new("is pickup", Content.YesOrNo, "\"yes\" makes the row's load a pickup"),
        new("is depot", Content.YesOrNo, "\"yes\" makes the row a depot"),
        UnitOfRow, .. Marks,
    ]);

    public static TableKind Depots { get; } = new(
        "depots", $"{DepotWords} depots warehouses hubs depositos almacenes entrepots", DepotWords,
    [
        new("id", Content.Text, "The name that vehicles and plans use", $"{Ids} {Names} {DepotWords}"),
        .. Place,
        Window with { Description = "When vehicles may leave and return: 06:00-18:00" }, From, To, .. Marks,
    ]);

    public static TableKind Fleet { get; } = new(
        "fleet", $"{Vehicles} fleet trucks vans flotte fuhrpark flota frota", Vehicles,
    [
        new("count", Content.Number, "How many there are, or \"unlimited\"; 1 unless given",
            "quantity qty numberofvehicles available anzahl cantidad quantidade quantite nombredevehicules"),
        new("id", Content.Text, "The name of this kind of vehicle",
            $"{Ids} {Names} plate kennzeichen placa matricula {Vehicles} type typ tipo"),
        new("capacity", Content.Load, "What each can hold",
            "payload load kapazitat kapazitaet nutzlast zuladung capacidad capacidade carga capacite chargeutile",
            $"{Counting} load"),
        new("skills", Content.Text, "What it offers to orders, parted by commas",
            "skill ausstattung habilidades competences"),
        new("start", Content.Text, "The depot where it begins, several parted by commas, or \"any\"",
            $"{DepotWords} home base origin origen origem depart", $"{DepotWords} location id"),
        new("end", Content.Text, "The depot where it ends, likewise; where it began unless given",
            "ende ziel destination destino arrivee", $"{DepotWords} location id"),
        new("open", Content.YesOrNo, "\"yes\" ends the route at its last stop", "openroute"),
        new("shift", Content.Span, "The earliest departure and the latest end: 07:00-16:00",
            "window workinghours schicht arbeitszeit turno horario jornada horaires", Clock),
        From with { Description = "The start of the shift, in a column of its own" },
        To with { Description = "The end of the shift, in a column of its own" },
        new("max duration", Content.Minutes, "The most minutes from departure to the end",
            """
            maximumduration maxtime maxrouteduration maxshift shiftlength maxhours:h maxdauer duracionmaxima
            duracaomaxima dureemax
            """, "duration time"),
        new("max distance", Content.Distance, "The longest route",
            "maximumdistance range maxkm:km maxmiles:mi reichweite distanciamaxima distancemax autonomia autonomie"),
        new("fixed cost", Content.Number, "The cost of each route driven",
            "startupcost fixkosten costofijo costefijo custofixo coutfixe"),
        new("distance cost", Content.CostPerDistance, "The cost of each km; 1 unless given",
            """
            variablecost costperkm:km costkm:km costpermile:mi costmile:mi kostenprokm:km costoporkm:km custoporkm:km
            coutparkm:km kostenkm:km costokm:km custokm:km coutkm:km
            """, "per"),
        new("duration cost", Content.CostPerMinute, "The cost of each minute",
            """
            timecost costperminute:min costperhour:h hourlycost:h hourlyrate:h costhour:h costh:h kostenprostunde:h
            costoporhora:h custoporhora:h couthoraire:h
            """, "per"),
        UnitOfRow, .. Marks,
    ]);

    public static IReadOnlyList<TableKind> All { get; } = [Orders, Depots, Fleet];

    public string[] SubjectWords { get; } = Phrase.List(Subjects);

    public Field this[string key] => Fields.First(field => field.Key == key);

    /// <summary>Whether a shell passes a text on unchanged between double quotes.</summary>
    public static bool CanBeQuoted(string text) => !text.AsSpan().ContainsAny(ShellSigns);

    /// <summary>"Our vehicles" and "Vehicle list" hold the fleet, but "Vehicle costs" and "Van 1" do not.</summary>
    public bool IsNameOf(Sheet sheet) =>
        Phrase.Words(sheet.Name ?? "").Except(["list", "data"]).LastOrDefault() is { } last
        && (Phrase.List(SheetNames).Contains(last) || (this != Orders && new HeaderTerms(last) is var terms
            && terms.SaysOnly(this == Fleet ? Term.Vehicle : Term.Depot) && !terms.Has(Term.Order, Term.Customer)
            && HasColumnFor(sheet, this == Fleet ? Term.Capacity : Term.Latitude)));

    /// <summary>The flag that would make a column stand for a key of this table.</summary>
    public string Flag(string key, string header)
    {
        string choice = $"{(this == Orders ? "" : $"{Name}.")}{key}={header}";
        return choice.All(letter => char.IsLetterOrDigit(letter) || "=._".Contains(letter)) && choice[^1] != '.'
            ? $"--column {choice}"
            : $"--column \"{choice}\"";
    }

    /// <summary>A sheet called "Van" or "Wagen" may be one vehicle's route, and not the fleet.</summary>
    private static bool HasColumnFor(Sheet sheet, Term term) =>
        sheet.Rows.Take(RowsToTry).SelectMany(row => row.Filled).Any(cell => new HeaderTerms(cell.Text).Has(term));
}
