namespace Credence.Formats;

/// <summary>Reads an EDGE_WEIGHT_SECTION in any of the nine layouts of TSPLIB. Line breaks mean nothing in it.</summary>
internal static class ExplicitMatrix
{
    private const string Full = "FULL_MATRIX";

    // The matrix is symmetric, so one triangle by columns is the other by rows.
    private static readonly string[] LowerByRows = ["LOWER_ROW", "LOWER_DIAG_ROW", "UPPER_COL", "UPPER_DIAG_COL"];
    private static readonly string[] UpperByRows = ["UPPER_ROW", "UPPER_DIAG_ROW", "LOWER_COL", "LOWER_DIAG_COL"];

    public static TravelMatrix Read(VrplibEntry section, VrplibEntry? format, int size)
    {
        string layout = format?.Body.Keyword() ?? Full;
        string[] layouts = [Full, .. LowerByRows, .. UpperByRows];
        if (format is not null && !layouts.Contains(layout))
        {
            throw format.Body.Unexpected($"a layout of a matrix; use one of {string.Join(", ", layouts)}");
        }

        // A triangle without its diagonal is a triangle with one, a row smaller.
        int skipped = layout.Contains("DIAG", StringComparison.Ordinal) ? 0 : 1;
        int wanted = layout == Full ? size * size : Triangle(size - skipped);
        IEnumerable<TextSpan> words = section.Body.Lines().SelectMany(line => line.Words());
        if (words.Count() is int found && found != wanted)
        {
            throw section.Fault(
                $"{section.Key} has {found} values, but {layout} takes {wanted} for DIMENSION {size}; check that the "
                + "file is not cut off, and that EDGE_WEIGHT_FORMAT is right.");
        }

        // Files fill the diagonal with whatever forbids a loop, and no route drives it.
        if (layout == Full)
        {
            using IEnumerator<TextSpan> cells = words.GetEnumerator();
            return new TravelMatrix(size, (from, to) => cells.MoveNext() && from != to ? cells.Current.NotNegative() : 0);
        }

        double[] values = [.. words.Select(word => word.NotNegative())];
        bool isLower = LowerByRows.Contains(layout);
        return new TravelMatrix(size, (from, to) =>
        {
            (int low, int high) = (Math.Min(from, to), Math.Max(from, to));
            return from == to ? 0
                : isLower ? values[Triangle(high - skipped) + low]
                : values[wanted - Triangle(size - skipped - low) + (high - low - skipped)];
        });
    }

    private static int Triangle(int side) => side * (side + 1) / 2;
}
