using Credence.Formats.Sheets;

namespace Credence.Formats.Records;

/// <summary>Finds which columns of a sheet hold what a history records.</summary>
internal static class HistoryColumns
{
    /// <summary>What <c>--column</c> puts before a key that is meant for the history.</summary>
    public const string Prefix = "history.";

    /// <summary>The sheet of a plan's workbook in which the day's records are entered.</summary>
    public const string OwnSheet = "Records";

    private const string Actual = "actual real ist tatsachlich reel";
    private const string Planned = "planned expected scheduled soll geplant previsto prevu";
    private const string Drives = "drive driving travel fahrzeit fahrt trajet conduite conduccion viaje";
    private const string Durations = "time duration zeit dauer tiempo tempo temps";
    private const string Clock = "time at zeit hora heure";

    private static readonly TableKind Orders = TableKind.Orders;

    public static TableKind Kind { get; } = new("history", "records history", Orders.Subjects,
    [
        new("date", Content.Text, "The day", "day datum tag fecha dia data jour", $"{Actual} delivery liefer visit"),
        Orders["id"],
        new("delivery", Content.Load, "What was delivered",
            $"delivered geliefert entregado entregue livre {Orders["delivery"].Synonyms} actual",
            $"{Actual} {Orders["delivery"].Fillers}"),
        new("pickup", Content.Load, "What was picked up",
            $"collected pickedup abgeholt recogido {Orders["pickup"].Synonyms}",
            $"{Actual} {Orders["pickup"].Fillers}"),
        new("ordered", Content.Load, "The delivery that had been ordered",
            $"bestellt bestellmenge forecast {Planned}", $"liefer {Orders["delivery"].Fillers}"),
        new("ordered pickup", Content.Load, "The pickup that had been announced",
            "pickupordered plannedpickup pickupplanned expectedpickup announcedpickup", Orders["pickup"].Fillers),
        new("service", Content.Minutes, "Minutes that the visit took",
            Orders["service"].Synonyms, $"{Actual} {Orders["service"].Fillers}"),
        new("arrived", Content.Time, "The time of arrival, in place of service",
            "arrival arrive ankunft llegada chegada arrivee", $"{Actual} {Clock}"),
        new("left", Content.Time, "The time of leaving",
            "leaving leave departure departed abfahrt salida saida depart", $"{Actual} {Clock}"),
        new("drive", Content.Minutes, "Minutes that the drive to the stop took", Drives, $"{Actual} {Durations}"),
        new("planned drive", Content.Minutes, "Minutes that it was likely to take",
            string.Join(' ', Phrase.List(Planned).SelectMany(_ => Phrase.List(Drives), (a, b) => $"{a}{b} {b}{a}")),
            Durations),
    ]);

    public static bool IsForHistory(string key) => key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>The sheet's header, with the columns that the user has named; null if it has none.</summary>
    /// <exception cref="InputException">A named key is not one of a history.</exception>
    public static HeaderRow? Find(Sheet sheet, SheetOptions options)
    {
        KeyValuePair<string, string>[] named = [.. options.Columns.Where(choice => IsForHistory(choice.Value))];
        if (HeaderRow.Find(sheet, Kind, named.Select(choice => choice.Key)) is not { } header)
        {
            return null;
        }

        Column[] columns = Array.ConvertAll(header.Columns, column =>
            Array.Find(named, choice => Names(choice.Key, column)).Value is { } key ? Chosen(column, key) : column);
        HashSet<string?> chosen = [.. columns.Where(column => column.IsChosen).Select(column => column.Key)];
        return header with
        {
            Columns = Array.ConvertAll(columns, column =>
                !column.IsChosen && (chosen.Contains(column.Key) || column.Meaning?.Part != EstimatePart.Likely)
                    ? column.Unused
                    : column),
        };
    }

    public static bool Names(string choice, Column column) =>
        column.Header.Equals(choice, StringComparison.OrdinalIgnoreCase) || Sheet.Letters(column.Index) == choice;

    private static Column Chosen(Column column, string prefixed)
    {
        string key = prefixed[Prefix.Length..].Trim();
        if (key.Equals("details", StringComparison.OrdinalIgnoreCase))
        {
            return column.Unused;
        }

        ColumnMeaning meaning = HeaderParser.Parse(key, Kind) ?? throw new InputException(
            "--column",
            $"{Spelling.Quote(key)} is not a column of the history; "
            + Spelling.Suggest(key, [.. Kind.Fields.Select(field => field.Key)]));
        Unit? own = Phrase.Words(column.Header).Select(Unit.Find).OfType<Unit>().LastOrDefault(meaning.Field.Takes);
        return column with { Meaning = meaning with { Unit = meaning.Unit ?? own }, IsChosen = true };
    }
}
