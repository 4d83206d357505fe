namespace Credence.Formats.Sheets;

/// <summary>Reads a cell as a number or an estimate, in the unit that is wanted.</summary>
/// <param name="Numbers">The sheet's way of writing numbers.</param>
/// <param name="Column">The position of the cell's column.</param>
/// <param name="Given">The unit of a bare number; null if it is the wanted one.</param>
/// <param name="Wanted">The unit of the result; null for a plain number.</param>
internal readonly record struct QuantityReader(
    NumberReader Numbers, int Column, Unit? Given = null, Unit? Wanted = null)
{
    private const string AnEstimate = "a number; give one like 12.5, or low/likely/high like 8/10/15";

    public double Number(Cell cell) => Number(cell.Text, cell, "a number; give one like 12 or 12.5");

    /// <summary>One number, or low/likely/high.</summary>
    public Estimate Estimate(Cell cell)
    {
        // Nearly every cell of a matrix is a plain number, which can be neither a date nor three numbers.
        if (!cell.Text.AsSpan().ContainsAny('/', '-'))
        {
            return Number(cell.Text, cell);
        }

        string[] parts = cell.Text.Split('/', StringSplitOptions.TrimEntries);
        if (cell.Kind == CellKind.Text && Dates.IsDate(cell.Text) && HasYear(parts, cell.Text))
        {
            throw new InputException(
                "",
                $"{Spelling.Quote(cell.Text)} is a date. If an estimate such as 8/10/15 was turned into it, format the "
                + "column as text and type it again, or use columns for low and high.");
        }

        if (parts is not [string low, string likely, string high])
        {
            return Number(cell.Text, cell);
        }

        // In "8/10/15 kg" the unit is that of all three.
        string unit = NumberText.SplitUnit(high).Unit;
        return new Estimate(Number(WithUnit(low), cell), Number(WithUnit(likely), cell), Number(high, cell));

        string WithUnit(string part) => NumberText.SplitUnit(part).Unit == "" ? part + unit : part;
    }

    private static bool HasYear(string[] parts, string text) => parts is [string first, _, string last]
        ? last is ['2', '0', _, _] || first is ['0', _]
        : text is [_, _, _, _, '-', ..];

    private double Number(string text, Cell cell, string wanted = AnEstimate)
    {
        if (Wanted == Unit.Minutes && ClockTime.Parse(text.Replace('h', ':')) is { } minutes)
        {
            // In a column of seconds, 10:30 is minutes and seconds.
            bool hasSeconds = Given?.Size < 1 || Given == Unit.MinutesAndSeconds;
            return hasSeconds && text.Count(letter => letter == ':') == 1 ? minutes / 60 : minutes;
        }

        (string digits, string typed) = NumberText.SplitUnit(text);
        double number = Numbers.Read(digits, cell.Kind, Column) ?? throw new InputException(
            "", $"{Spelling.Quote(cell.Text)} is not {wanted}.");
        Unit? unit = typed == "" ? Given : Wanted == Unit.Minutes && typed == "m" ? Wanted
            : Glossary.UnitOf(typed) ?? Unit.OfLoad(typed);
        double? factor = unit is null || (typed == "" && Wanted is null) ? 1
            : Wanted is null || (Wanted.IsVague && typed != "") ? null
            : unit.In(Wanted);
        string misfit = Wanted is { IsVague: false }
            ? $"cannot be turned into {Wanted.Name}; give it in {Wanted.Name}"
            : "has a unit, but its column has none; name one in the header, or give the bare number";
        return factor is { } known
            ? Require.Finite(Unit.Times(number, known), "")
            : throw new InputException("", $"{Spelling.Quote(cell.Text)} {misfit}.");
    }
}
