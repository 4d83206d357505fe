using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Credence.Formats.Sheets;

/// <summary>Reads text whose cells are parted by commas, semicolons, tabs or bars.</summary>
internal static class CsvSheet
{
    private const string Separators = "\t;|,";
    private const int RowsToTry = 30;

    /// <param name="path">The file, for messages.</param>
    /// <param name="text">Its text.</param>
    /// <param name="headersIn">How many known headers a row holds, which shows the right separator.</param>
    /// <param name="mostRows">How many rows to hold; any more are <see cref="Sheet.LaterRows"/>.</param>
    public static Sheet Read(string? path, string text, Func<Row, int> headersIn, int mostRows = int.MaxValue)
    {
        (char separator, int start) = Layout(text, headersIn);
        Sheet sheet = new(path, null, []) { Separator = separator };
        IEnumerable<Row> rows = Rows(sheet, () => new StringReader(text), start);
        Row[] first = [.. rows.Take(mostRows)];
        return sheet with { Rows = first, LaterRows = first.Length < mostRows ? [] : rows.Skip(mostRows) };
    }

    /// <summary>What parts the cells, and where the first row begins. The start of a text is enough.</summary>
    public static (char Separator, int Start) Layout(string text, Func<Row, int> headersIn)
    {
        // Excel obeys a first line such as "sep=;", and does not count it as a row.
        bool isDeclared = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 4;
        char separator = isDeclared && Separators.Contains(text[4])
            ? text[4]
            : Separators.MaxBy(each => Fit(text, each, headersIn));
        return (separator, isDeclared ? text.Length - text.AsSpan(5).TrimStart(separator).TrimStart("\r\n").Length : 0);
    }

    /// <summary>The rows of a sheet, read afresh from the text for each pass over them.</summary>
    public static IEnumerable<Row> Rows(Sheet sheet, Func<TextReader> open, int start)
    {
        using TextReader text = open();
        text.ReadBlock(new char[start]);
        foreach (Row row in Rows(text, sheet.Separator!.Value, Refuse))
        {
            yield return row;
        }

        void Refuse(Row row) => throw new InputException(
            sheet.PlaceOf(row),
            "a cell begins with a quotation mark but does not end with one; close it, and double any inside.");
    }

    /// <summary>How many headers a separator brings out, and then how many rows it gives the same width.</summary>
    private static (int Headers, int EvenRows) Fit(string text, char separator, Func<Row, int> headersIn)
    {
        Row[] rows =
            [.. Rows(new StringReader(text), separator, _ => { }).Take(RowsToTry).Where(row => row.Cells.Length > 1)];
        return rows.Length == 0 ? default : (
            rows.Max(headersIn),
            rows.CountBy(row => row.Cells.Length).Max(width => width.Value));
    }

    private static IEnumerable<Row> Rows(TextReader text, char separator, Action<Row> onOpenQuote)
    {
        bool hasOpenQuote = false;
        using CsvParser parser = new(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,

            // A mark inside a cell, as in 12" pipe, is only text. One left open would swallow the rows below it.
            BadDataFound = bad => hasOpenQuote |= bad.Field.TrimStart().StartsWith('"')
                && (bad.Field.AsSpan().ContainsAny('\r', '\n') || bad.Field.AsSpan().Count('"') % 2 == 1),
        });
        while (parser.Read())
        {
            Row row = new(parser.Row, Array.ConvertAll(parser.Record ?? [], CellOf));
            if (hasOpenQuote)
            {
                onOpenQuote(row);
            }

            if (row.Filled.Any())
            {
                yield return row;
            }
        }
    }

    // Exports write ="007" so that Excel keeps the zeros.
    private static Cell CellOf(string text) => Cell.Typed(text is ['=', '"', .. string inner, '"'] ? inner : text);
}
