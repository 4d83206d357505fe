using System.Globalization;
using System.Text.RegularExpressions;

namespace Credence.Formats.Sheets;

/// <summary>
/// Reads numbers that were typed as text. Most can be read in one way only. For the likes of 1,234 and 1.234, the
/// other numbers of the column, or else of the sheet, must show which mark is the decimal one.
/// </summary>
internal sealed partial class Numbers(Sheet sheet, Findings findings, Func<int, char?> decimalMarkOfColumn)
{
    private bool hasExplained;

    public static Numbers For(Table table, char? chosen)
    {
        Dictionary<Column, char[]> shown = table.Columns
            .Where(column => column.Heading?.Field.Content is not (null or Content.Text))
            .ToDictionary(column => column, column => column.Heading?.Field.Content == Content.Degrees
                ? [.. Typed(column.ValuesIn(table.Rows)).SelectMany(text => text.Intersect(".,")).Distinct()]
                : MarksShown(column.ValuesIn(table.Rows)));

        // Coordinates are pasted from maps with their points, even where the user's own numbers have commas.
        char[] inSheet = [.. shown.SelectMany(column => column.Value.Where(mark => mark == ','
            || table.Sheet.Separator is ',' or '\t' || column.Key.Heading?.Field.Content != Content.Degrees))
            .Distinct()];
        Dictionary<int, char?> marks = shown.ToDictionary(
            column => column.Key.Index, column => chosen ?? Only(column.Value.Length > 0 ? column.Value : inSheet));
        return new Numbers(table.Sheet, table.Findings, marks.GetValueOrDefault);
    }

    /// <summary>For a sheet whose numbers are all of one kind.</summary>
    public static Numbers For(Sheet sheet, IEnumerable<Cell> cells, char? chosen, Findings findings)
    {
        char? mark = chosen ?? Only(MarksShown(cells));
        return new Numbers(sheet, findings, _ => mark);
    }

    /// <summary>A number too small for thousands, such as a latitude, so that any mark is decimal.</summary>
    public static double? Decimal(string text) => Read(text.Replace(',', '.'), '.');

    /// <summary>Parts "12 kg" into its number and its unit. A currency sign is dropped.</summary>
    public static (string Number, string Unit) SplitUnit(string text) =>
        text.Any(char.IsLetter) && WithUnit().Match(text) is { Success: true } match
            ? (match.Groups["number"].Value, match.Groups["unit"].Value)
            : (text.Trim('€', '$', '£', ' ', '\u00A0'), "");

    /// <summary>The number in a cell, or in a part of it; null if there is none.</summary>
    /// <exception cref="InputException">It could be either of two numbers.</exception>
    public double? Read(string text, CellKind kind, int column)
    {
        double? withPoint = Read(text, '.');
        if (kind == CellKind.Number || Read(text, ',') is not { } withComma || withComma == withPoint)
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
            findings.Note(
                sheet.Place,
                $"Numbers have a decimal {(mark == ',' ? "comma" : "point")}, so {Spelling.Quote(text)} is "
                + $"{Wording.Exact(value)}; --decimal changes that.");
        }

        return value;
    }

    private static double? Read(string text, char decimalMark)
    {
        // Nearly every cell of a matrix is digits with one mark at most, which needs no pattern.
        int mark = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (mark < 0 || (text[mark] is '.' or ',' && !text.AsSpan(mark + 1).ContainsAnyExceptInRange('0', '9')
            && (text[mark] == decimalMark || text.Length - mark != ",000".Length)))
        {
            return mark < 0 || text[mark] == decimalMark ? Invariant(text.Replace(',', '.')) : null;
        }

        string plain = string.Concat(text.Trim().Select(letter => letter switch
        {
            '.' or ',' => letter == decimalMark ? '.' : ',',
            '\u00A0' or '\u202F' or '\u2009' or '’' or '\'' => ' ',
            '−' => '-',
            _ => letter,
        }));
        return WithDecimalPoint().IsMatch(plain) ? Invariant(plain.Replace(",", "").Replace(" ", "")) : null;
    }

    private static double? Invariant(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : null;

    private static IEnumerable<string> Typed(IEnumerable<Cell> cells) =>
        cells.Where(cell => cell.Kind == CellKind.Text && cell.Text.AsSpan().ContainsAny('.', ','))
            .Select(cell => cell.Text);

    /// <summary>The decimal marks of the numbers that can be read in one way only.</summary>
    private static char[] MarksShown(IEnumerable<Cell> cells) =>
    [
        .. (from text in Typed(cells)
            from part in text.Split('/')
            let number = SplitUnit(part.Trim()).Number
            let hasPoint = Read(number, '.') is not null
            where hasPoint != Read(number, ',') is not null
            select hasPoint ? '.' : ',').Distinct(),
    ];

    private static char? Only(char[] marks) => marks is [char mark] ? mark : null;

    [GeneratedRegex(@"^[-+]?([0-9]*|[1-9][0-9]{0,2}(?<group>[, ])[0-9]{3}(\k<group>[0-9]{3})*)"
        + @"(\.[0-9]*)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex WithDecimalPoint();

    [GeneratedRegex(@"^(?<number>.*[0-9])\s*(?<unit>(?![eE][0-9])\p{L}+[3³]?)\.?$")]
    private static partial Regex WithUnit();
}
