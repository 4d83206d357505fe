namespace Credence.Formats;

/// <summary>Finds signs that a file stops within its last row, for formats that have no closing word.</summary>
internal static class TruncationCheck
{
    private const int RowsCompared = 5;

    /// <summary>Refuses a last line that has no line break and is narrower than the even rows before it.</summary>
    public static void RequireFullWidth(SourceText source)
    {
        // Rows are under 200 bytes, so this much holds those that are compared.
        TextSpan tail = source.Whole with { Start = Math.Max(0, source.Whole.End - (200 * (RowsCompared + 1))) };
        int[] widths = [.. tail.ToString().ReplaceLineEndings("\n").Split('\n').Select(line => line.Length)];

        // A lone space after the last row is common, and is no sign.
        if (widths.Length > RowsCompared && widths[^1] > 1 && widths[^1] < widths[^2]
            && widths[^(RowsCompared + 1)..^1].All(width => width == widths[^2]))
        {
            throw Fault(source);
        }
    }

    /// <summary>Refuses a file whose very last bytes are the first digits of the value in the row above.</summary>
    public static void RequireFullNumber(TextSpan rowAbove, TextSpan lastRow)
    {
        (TextSpan above, TextSpan last) = (rowAbove.Words().Last(), lastRow.Words().Last());
        if (last.End == last.Source.Whole.End && above.Bytes.Length > last.Bytes.Length
            && above.Bytes.StartsWith(last.Bytes))
        {
            throw Fault(last.Source);
        }
    }

    private static InputException Fault(SourceText source) => source.Fault(
        source.Whole.End, "", "the file seems cut off in this line; if it is complete, end it with a line break.");
}
