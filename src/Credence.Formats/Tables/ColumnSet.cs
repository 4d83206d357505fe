namespace Credence.Formats;

/// <summary>What a column holds, which decides how each format shows it.</summary>
internal enum ColumnKind
{
    Text,
    Count,
    Quantity,
    Distance,
    Cost,

    /// <summary>Whole minutes from midnight.</summary>
    Clock,

    /// <summary>From 0 to 1.</summary>
    Chance,
    Coordinate,
}

/// <summary>A column, whose cell in a row is a string, a double, or null if empty.</summary>
internal sealed record TableColumn<TRow>(string Header, ColumnKind Kind, Func<TRow, object?> Cell)
{
    /// <summary>Whether people fill it in, so that it is shown although empty.</summary>
    public bool IsToFill { get; init; }
}

/// <summary>Columns with distinct headers, which a workbook, a CSV file and a map can all show.</summary>
/// <typeparam name="TRow">What a row describes.</typeparam>
internal sealed class ColumnSet<TRow>
{
    private readonly List<TableColumn<TRow>> columns = [];
    private readonly UniqueNames headers = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<TableColumn<TRow>> Columns => columns;

    public void Add(string header, Func<TRow, string?> text) => columns.Add(
        new(headers.Claim(header), ColumnKind.Text, row => text(row) is { Length: > 0 } cell ? cell : null));

    public void Add(string header, ColumnKind kind, Func<TRow, double?> number) =>
        columns.Add(new(headers.Claim(header), kind, row => number(row) is { } cell ? Rounded(cell, kind) : null));

    public void AddToFill(string header, ColumnKind kind, Func<TRow, string?>? known = null) =>
        columns.Add(new(headers.Claim(header), kind, row => known?.Invoke(row)) { IsToFill = true });

    /// <summary>Excel cuts the seconds off a time, so it is rounded here, as the summary rounds it.</summary>
    private static double Rounded(double value, ColumnKind kind) => kind switch
    {
        ColumnKind.Clock => Math.Round(value, MidpointRounding.AwayFromZero),
        ColumnKind.Coordinate => value,

        // Adding zero turns the −0 of an emptied load into 0.
        _ => Math.Round(value, 6) + 0,
    };
}
