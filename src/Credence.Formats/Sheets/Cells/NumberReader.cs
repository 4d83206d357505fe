namespace Credence.Formats.Sheets;

/// <summary>
/// Reads numbers that were typed as text. Most can be read in one way only. For the likes of 1,234 and 1.234, the
/// other numbers of the column, or else of the sheet, must show which mark is the decimal one.
/// </summary>
internal sealed class NumberReader(Sheet sheet, ReadLog log, Func<int, char?> decimalMarkOfColumn)
{
    private bool hasExplained;

    /// <summary>The number in a cell, or in a part of it; null if there is none.</summary>
    /// <exception cref="InputException">It could be either of two numbers.</exception>
    public double? Read(string text, CellKind kind, int column)
    {
        double? withPoint = NumberText.Parse(text, '.');
        if (kind == CellKind.Number || NumberText.Parse(text, ',') is not { } withComma || withComma == withPoint)
        {
            return withPoint;
        }

        if (withPoint is null)
        {
            return withComma;
        }

        char? mark = decimalMarkOfColumn(column);
        if (sheet.Separator == ',' && mark != ',' && text.Contains('.'))
        {
            return withPoint;
        }

        double value = mark == ',' ? withComma : mark == '.' ? withPoint.Value : throw new InputException(
            "",
            $"{Spelling.Quote(text)} could be {Wording.Exact(withPoint.Value)} or {Wording.Exact(withComma)}; "
            + "give --decimal point for the first, or --decimal comma for the second.");
        if (!hasExplained)
        {
            hasExplained = true;
            log.Note(
                sheet.Place,
                $"Numbers have a decimal {(mark == ',' ? "comma" : "point")}, so {Spelling.Quote(text)} is "
                + $"{Wording.Exact(value)}; --decimal changes that.");
        }

        return value;
    }

    public static IEnumerable<string> Typed(IEnumerable<Cell> cells) =>
        cells.Where(cell => cell.Kind == CellKind.Text && cell.Text.AsSpan().ContainsAny('.', ','))
            .Select(cell => cell.Text);

    /// <summary>The decimal marks of the numbers that can be read in one way only.</summary>
    public static char[] MarksShown(IEnumerable<Cell> cells) =>
    [
        .. (from text in Typed(cells)
            from part in text.Split('/')
            let number = NumberText.SplitUnit(part.Trim()).Number
            let hasPoint = NumberText.Parse(number, '.') is not null
            where hasPoint != NumberText.Parse(number, ',') is not null
            select hasPoint ? '.' : ',').Distinct(),
    ];

    public static char? Only(char[] marks) => marks is [char mark] ? mark : null;
}
