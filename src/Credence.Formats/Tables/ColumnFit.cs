namespace Credence.Formats;

/// <summary>Finds the number format and the width that suit all the cells of a worksheet's column.</summary>
internal sealed class ColumnFit(ColumnKind kind)
{
    private double least = double.PositiveInfinity;
    private double most = double.NegativeInfinity;
    private bool isWhole = true;
    private int widest;

    public bool IsEmpty { get; private set; } = true;

    public string Format => kind switch
    {
        ColumnKind.Text => "@",
        ColumnKind.Clock => "[hh]:mm",
        ColumnKind.Chance => "0.0%",
        ColumnKind.Cost => "#,##0.00",
        ColumnKind.Distance => "#,##0.0",
        ColumnKind.Coordinate => "General",
        _ when isWhole => "#,##0",
        _ => most switch { >= 10 => "#,##0.0", >= 1 => "0.00", _ => "0.000###" },
    };

    /// <summary>In letters.</summary>
    public int Width => least <= most ? Math.Max(widest, Math.Max(WidthOf(least), WidthOf(most))) : widest;

    /// <summary>Counted and not measured, since measuring would need fonts.</summary>
    public static int WidthOf(ReadOnlySpan<char> line)
    {
        int width = 0;
        foreach (char letter in line)
        {
            width += letter >= '\u2e80' ? 2 : 1;
        }

        return width;
    }

    public void Add(object? cell)
    {
        IsEmpty &= cell is null;
        if (cell is string text)
        {
            foreach (Range line in text.AsSpan().Split('\n'))
            {
                widest = Math.Max(widest, WidthOf(text.AsSpan(line)));
            }
        }
        else if (cell is double number)
        {
            (least, most) = (Math.Min(least, number), Math.Max(most, number));
            isWhole &= double.IsInteger(number);

            // Elsewhere the widest number is the least or the greatest.
            if (kind == ColumnKind.Coordinate || (kind == ColumnKind.Quantity && number is > 0 and < 1))
            {
                widest = Math.Max(widest, WidthOf(number));
            }
        }
    }

    private int WidthOf(double number) => kind switch
    {
        ColumnKind.Clock or ColumnKind.Coordinate => Math.Min(CellText.Of(number, kind).Length, 12),
        ColumnKind.Count => FormattableString.Invariant($"{number:N0}").Length,
        ColumnKind.Chance => "100.0%".Length,
        ColumnKind.Quantity when number is > 0 and < 1 => "0.000125".Length,
        _ => FormattableString.Invariant($"{number:N2}").Length,
    };
}
