using System.Collections.ObjectModel;
using System.Text;

namespace Credence.Formats;

/// <summary>What goes with an order list in a CSV file or a workbook. None of it suits other formats.</summary>
public sealed record SheetOptions
{
    /// <summary>
    /// The one depot: coordinates of the same kind as the orders', such as "48.2,11.6" with latitude first; or the id
    /// of a row of the order list; or a label of the matrices.
    /// </summary>
    public string? Depot { get; init => field = value is null ? null : Require.Name(value, "--depot"); }

    /// <summary>A CSV file or workbook of depots, in place of the sheet "Depots".</summary>
    public string? DepotsPath { get => Depots?.Name; init => Depots = InputSource.OfPath(value); }

    /// <summary>A CSV file or workbook of vehicles, in place of the sheet "Fleet".</summary>
    public string? FleetPath { get => Fleet?.Name; init => Fleet = InputSource.OfPath(value); }

    /// <summary>A labelled matrix of distances, in place of the sheet "Distances".</summary>
    public string? DistancesPath { get => Distances?.Name; init => Distances = InputSource.OfPath(value); }

    /// <summary>A labelled matrix of travel times, in place of the sheet "Durations".</summary>
    public string? DurationsPath { get => Durations?.Name; init => Durations = InputSource.OfPath(value); }

    /// <summary>The name of the sheet that holds the orders; null to find it.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// What columns stand for, by header or letter: <c>["Colli"] = "delivery"</c>. A meaning may name a unit, as in
    /// "service (s)", or another table, as in "fleet.count". "details" keeps a column out of planning.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init => field = Require.Texts(value, "--column"); } =
        ReadOnlyDictionary<string, string>.Empty;

    /// <summary>'.' or ',', which settles numbers such as 1,234; null to tell it from the other numbers.</summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ','
            ? value
            : throw new InputException("--decimal", $"'{value}' is not a decimal mark; give '.' or ','.");
    }

    /// <summary>The encoding of CSV files that are not Unicode; null for Windows-1252, with a warning.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Null if every row needs coordinates.</summary>
    internal AddressLookup? Addresses { get; init; }

    internal InputSource? Depots { get; init; }

    internal InputSource? Fleet { get; init; }

    internal InputSource? Distances { get; init; }

    internal InputSource? Durations { get; init; }

    /// <summary>Whether a history is read too, so that a decimal mark or an encoding suits any problem.</summary>
    internal bool IsSharedWithHistory { get; init; }

    /// <summary>The tables that are given apart from the order list.</summary>
    internal IEnumerable<InputSource> Sources => new[] { Depots, Fleet, Distances, Durations }.OfType<InputSource>();

    /// <summary>The flag of the first option that is set, if any is.</summary>
    internal string? FirstGiven => Depot is not null ? "--depot"
        : DepotsPath is not null ? "--depots"
        : FleetPath is not null ? "--fleet"
        : DistancesPath is not null ? "--distances"
        : DurationsPath is not null ? "--durations"
        : Sheet is not null ? "--sheet"
        : Columns.Count > 0 ? "--column"
        : IsSharedWithHistory ? null
        : DecimalMark is not null ? "--decimal"
        : Encoding is not null ? "--encoding"
        : null;

    internal void RequireAgreement()
    {
        if (Depot is not null && DepotsPath is not null)
        {
            throw new InputException("--depot", "--depots gives the depots too; keep one of the two.");
        }
    }
}
