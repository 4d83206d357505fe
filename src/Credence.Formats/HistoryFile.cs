using Credence.Formats.Records;
using Credence.Formats.Sheets;

namespace Credence.Formats;

/// <summary>Reads records of past days from CSV files and workbooks, a plan's own workbook among them.</summary>
public static class HistoryFile
{
    /// <summary>These show what the columns are. The rest of a CSV file streams by, since it may be millions.</summary>
    private const int RowsHeld = 5_000;

    private static readonly string[] Extensions = [".csv", ".tsv", ".xlsx", ".xls", ".ods"];

    /// <summary>Reads a history, for <see cref="Learner"/> or <see cref="Backtester"/>.</summary>
    /// <param name="path">A file, or a folder of them.</param>
    /// <param name="problem">The problem that it is for, into whose units its loads are turned.</param>
    /// <param name="options">
    /// Only these count: <see cref="ReadOptions.OnNote"/>, the sheets' decimal mark and encoding, and the columns whose
    /// meaning begins with "history.".
    /// </param>
    /// <exception cref="InputException">
    /// A file cannot be read or used. Where it has several faults, the message has a line for each.
    /// </exception>
    public static History Read(string path, Problem problem, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Read([.. SourcesAt(path)], problem, options ?? new ReadOptions());
    }

    /// <summary>The file, or the tables in a folder. Hidden files and Excel's lock files are none.</summary>
    internal static IEnumerable<InputSource> SourcesAt(string path) => !Directory.Exists(path)
        ? [new InputSource(path)]
        : Directory.EnumerateFiles(path)
            .Where(file => Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase)
                && Path.GetFileName(file) is not (['.', ..] or ['~', '$', ..]))
            .Order(StringComparer.Ordinal)
            .Select(file => new InputSource(file))
            .ToArray() is { Length: > 0 } files
            ? files
            : throw new InputException(path, "the folder has no CSV file or workbook; name one that has.");

    internal static History Read(IReadOnlyList<InputSource> sources, Problem problem, ReadOptions options)
    {
        // With a workbook for each day, how each was read would bury what was learned.
        int notes = 0;
        ReadLog log = new(note =>
        {
            if (note.IsWarning || sources.Count <= 3 || notes++ == 0)
            {
                options.OnNote?.Invoke(note);
            }
        });
        History history = new(
            from source in sources
            from table in TablesIn(source, problem, options.Sheets, log)
            from record in new RecordReader(table, log).Read()
            select record);
        log.ThrowIfFaulty();
        return history.Count > 0 ? history : throw new InputException(
            sources[0].Name, "no row says what really happened; fill in the deliveries, pickups or times.");
    }

    /// <summary>The options less those that are meant for a history.</summary>
    internal static ReadOptions ForProblem(ReadOptions options, bool hasHistory) => options with
    {
        Sheets = options.Sheets with
        {
            Columns = options.Sheets.Columns.Where(choice => !HistoryColumns.IsForHistory(choice.Value)).ToDictionary(),
            IsSharedWithHistory = hasHistory,
        },
    };

    private static IEnumerable<HistoryTable> TablesIn(
        InputSource source, Problem problem, SheetOptions options, ReadLog log)
    {
        List<Sheet> sheets =
            SheetFile.Open(source.Name, source.ReadBytes(), options with { Sheet = null }, log, RowsHeld);

        // The other sheets of a plan's workbook hold what was planned.
        sheets = sheets.FindAll(sheet => sheet.Name == HistoryColumns.OwnSheet) is { Count: > 0 } own ? own : sheets;
        (Sheet Sheet, HeaderRow Header)[] tables =
        [
            .. from sheet in sheets
               let header = sheet.IsHidden ? null : HistoryColumns.Find(sheet, options)
               where header is not null && HistoryTable.IsHistory(header)
               select (sheet, header),
        ];
        if (tables.Length == 0)
        {
            throw new InputException(
                source.Name,
                "no row names the columns of a history; give date, id, and any of delivery, pickup, service, or drive "
                + "beside planned drive, or name yours as with --column history.delivery=HEADER.");
        }

        foreach (Sheet other in sheets.Except(tables.Select(table => table.Sheet)).Where(each => each.Rows.Count > 0))
        {
            log.Note(other.Place, "Left out: it has no date beside a delivery, a pickup or a time.");
        }

        foreach ((string header, _) in options.Columns.Where(choice => HistoryColumns.IsForHistory(choice.Value)
            && !tables.Any(table => table.Header.Columns.Any(column => HistoryColumns.Names(choice.Key, column)))))
        {
            log.Warn(source.Name, $"it has no column {Spelling.Quote(header)}, which --column names.");
        }

        return tables.Select(table => new HistoryTable(table.Sheet, table.Header, problem, options, log));
    }
}
