using System.CommandLine;
using System.Text;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary>What goes with an order list in a CSV file or a workbook.</summary>
internal sealed class SheetFlags : IFlagGroup
{
    private readonly Option<string> depot =
        Text("--depot", "lat,lon", "The depot of an order list, its row's id, or with --map its address");

    private readonly Option<string> depots = Text("--depots", "file", "A table of depots");
    private readonly Option<string> fleet = Text("--fleet", "file", "A table of vehicles");
    private readonly Option<string> distances = Text("--distances", "file", "A labelled matrix of distances");
    private readonly Option<string> durations = Text("--durations", "file", "A labelled matrix of travel times");
    private readonly Option<string> sheet = Text("--sheet", "name", "The sheet that holds the orders");
    private readonly Option<string> encoding = Text("--encoding", "name", "The code page of CSV files not in Unicode");

    private readonly Option<string[]> columns = new("--column")
    {
        HelpName = "key=header",
        Description = "Take a column for something, as in delivery=Colli. May be repeated",
    };

    private readonly Option<Mark?> decimalMark = Flag.Choice<Mark>("--decimal", "mark", "The decimal mark in cells");

    private enum Mark
    {
        Point = '.',
        Comma = ',',
    }

    public IEnumerable<Option> Options =>
        [depot, depots, fleet, distances, durations, columns, sheet, decimalMark, encoding];

    /// <exception cref="InputException">A flag cannot be used.</exception>
    public SheetOptions Read(ParseResult parsed) => new()
    {
        Depot = parsed.GetValue(depot),
        DepotsPath = parsed.GetValue(depots),
        FleetPath = parsed.GetValue(fleet),
        DistancesPath = parsed.GetValue(distances),
        DurationsPath = parsed.GetValue(durations),
        Sheet = parsed.GetValue(sheet),
        Columns = KeysByHeader(parsed.GetValue(columns) ?? []),
        DecimalMark = (char?)parsed.GetValue(decimalMark),
        Encoding = parsed.GetValue(encoding) is { } name ? EncodingCalled(name) : null,
    };

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Dictionary<string, string> KeysByHeader(string[] choices)
    {
        Dictionary<string, string> keys = [];
        foreach (string choice in choices)
        {
            string[] sides = choice.Split('=', 2, StringSplitOptions.TrimEntries);
            if (sides is not [{ Length: > 0 } key, { Length: > 0 } header])
            {
                throw new InputException("--column", $"\"{choice}\" cannot be used; write it as in delivery=Colli.");
            }

            if (!keys.TryAdd(header, key) && keys[header] != key)
            {
                throw new InputException("--column", $"\"{header}\" is named twice; keep one, or use column letters.");
            }
        }

        return keys;
    }

    private static Encoding EncodingCalled(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? (name.ToUpperInvariant() is "LATIN1" or "ISO-8859-1" ? Encoding.Latin1 : throw new InputException(
            "--encoding", $"\"{name}\" is not a code page; give one like windows-1250. Unicode needs no option."));
}
