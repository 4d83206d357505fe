namespace Credence.Formats.Sheets;

/// <summary>Warns of columns that play no part in planning, but look as if they should.</summary>
internal static class IgnoredColumns
{
    private static readonly string[] DateWords = Phrase.List("date datum fecha data");
    private static readonly string[] IdWords = Phrase.List("id code ref");

    /// <summary>Times that are the outcome of some plan, and no wish of a customer's.</summary>
    private static readonly string[] Outcomes = Phrase.List("eta travel driving wait waiting created updated");

    public static void WarnOf(Table table)
    {
        foreach (Column column in table.Ignored.Where(extra => !extra.IsChosen))
        {
            if (table.Kind == TableKind.Orders && Resemblance(table, column) is var (key, what))
            {
                table.Log.Warn(
                    table.PlaceOf(column),
                    $"it holds {what}, which are ignored. To plan on them, give {table.Kind.Flag(key, column.Name)}.");
            }
            else if (table.Kind == TableKind.Fleet && KeyOf(column.Header) is "lat" or "coordinates")
            {
                table.Log.Warn(
                    table.PlaceOf(column),
                    "a vehicle's own coordinates are ignored. List the place among the depots, and name it under "
                    + "\"start\" or \"end\".");
            }
        }
    }

    private static string? KeyOf(string header) => HeaderParser.Parse(header, TableKind.Orders)?.Field.Key;

    /// <summary>What a column could stand for, where no other column does.</summary>
    private static (string Key, string What)? Resemblance(Table table, Column column)
    {
        string[] texts = [.. column.ValuesIn(table.Rows).Select(cell => cell.Text).Distinct()];
        string[] words = Phrase.Words(column.Header);
        if (texts.Length == 0 || KeyOf(column.Header) is not null || words.Intersect([.. IdWords, .. Outcomes]).Any())
        {
            return null;
        }

        string?[] keys = Array.ConvertAll(words, KeyOf);
        string edge = keys.Contains("from") ? "from" : "to";
        bool areNumbers = texts.All(text => NumberText.Decimal(text) is not null);
        return Lacks("window", "from", "to") && texts.All(IsSpan) ? ("window", "spans of time")
            : Lacks("window", edge) && texts.All(text => WrittenTime.Parse(text) is not null) ? (edge, "times")
            : Lacks("period") && texts.Length > 1 && words is [string word] && DateWords.Contains(word)
                && texts.All(Dates.IsDate) ? ("period", "several dates")
            : !areNumbers ? null
            : Lacks("window", edge) && keys.Contains(edge) && (keys.Contains("window") || words.Contains("time"))
                ? (edge, "times")
            : Lacks("service") && (keys.Contains("service") || words.Any(IsUnitOfTime)) ? ("service", "durations")
            : Lacks("delivery") && keys.Contains("delivery") ? ("delivery", "quantities")
            : null;

        bool Lacks(params string[] wanted) => wanted.All(key => table[key] is null);
    }

    private static bool IsSpan(string text) => text.Contains(':') && WrittenTime.Split(text) is not null;

    private static bool IsUnitOfTime(string word) => Unit.Find(word)?.Measure == Measure.Time;
}
