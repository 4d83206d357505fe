namespace Credence.Formats;

/// <summary>An EDGE_WEIGHT_SECTION in any of TSPLIB's nine layouts. Line breaks mean nothing in it.</summary>
internal sealed class ExplicitMatrix
{
    private const string Full = "FULL_MATRIX";

    // The matrix is symmetric, so one triangle by columns is the other by rows.
    private static readonly string[] LowerByRows = ["LOWER_ROW", "LOWER_DIAG_ROW", "UPPER_COL", "UPPER_DIAG_COL"];
    private static readonly string[] UpperByRows = ["UPPER_ROW", "UPPER_DIAG_ROW", "LOWER_COL", "LOWER_DIAG_COL"];

    private readonly IEnumerable<TextSpan> words;
    private readonly string layout;
    private readonly int size;

    // 1 for a triangle without its diagonal, which is laid out as a triangle with one, a row smaller.
    private readonly int rowsShort;

    /// <summary>Makes sure that the section holds as many values as it claims, and keeps none yet.</summary>
    public ExplicitMatrix(VrplibEntry section, VrplibEntry? format, int size)
    {
        this.size = size;
        layout = format?.Body.Keyword() ?? Full;
        string[] layouts = [Full, .. LowerByRows, .. UpperByRows];
        if (format is not null && !layouts.Contains(layout))
        {
            throw format.Body.Unexpected($"a layout of a matrix; use one of {string.Join(", ", layouts)}");
        }

        rowsShort = layout.Contains("DIAG", StringComparison.Ordinal) ? 0 : 1;
        words = section.Body.Lines().SelectMany(line => line.Words());
        int wanted = layout == Full ? size * size : Triangle(size - rowsShort);
        if (words.Count() is int found && found != wanted)
        {
            throw section.Fault(
                $"{section.Key} has {found} values, but {layout} takes {wanted} for DIMENSION {size}; check that the "
                + "file is not cut off, and that EDGE_WEIGHT_FORMAT is right.");
        }
    }

    /// <summary>The matrix, with 0 on its diagonal, where files put whatever number forbids a loop.</summary>
    public TravelMatrix Read() => layout == Full ? ReadFull() : ReadTriangle();

    private static int Triangle(int side) => side * (side + 1) / 2;

    private TravelMatrix ReadFull()
    {
        using IEnumerator<TextSpan> cells = words.GetEnumerator();
        return new TravelMatrix(size, (from, to) =>
        {
            cells.MoveNext();
            return from == to && cells.Current.AsNumber() is not null ? 0 : cells.Current.NotNegative();
        });
    }

    private TravelMatrix ReadTriangle()
    {
        double[] values = [.. words.Select(word => word.NotNegative())];
        bool isLower = LowerByRows.Contains(layout);
        return new TravelMatrix(size, (from, to) =>
        {
            (int low, int high) = (Math.Min(from, to), Math.Max(from, to));
            return from == to ? 0
                : isLower ? values[Triangle(high - rowsShort) + low]
                : values[values.Length - Triangle(size - rowsShort - low) + (high - low - rowsShort)];
        });
    }
}
