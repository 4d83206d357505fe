using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Credence.Formats.Tests;

/// <summary>Reads order lists for a depot at 48.2, 11.6, and keeps what the reader says.</summary>
public abstract partial class SheetTest : IDisposable
{
    protected static readonly ReadOptions Usual = new() { Sheets = new() { Depot = "48.2,11.6" } };

    private readonly List<ReadNote> notes = [];

    protected string Notes => string.Join('\n', notes);

    protected string[] Warnings => [.. notes.Where(note => note.IsWarning).Select(note => note.ToString())];

    private protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Options that take a column for something, given as in "delivery=Colli".</summary>
    protected static ReadOptions Choosing(params string[] choices) => Usual with
    {
        Sheets = Usual.Sheets with
        {
            Columns = choices.Select(choice => choice.Split('=')).ToDictionary(sides => sides[1], sides => sides[0]),
        },
    };

    /// <summary>A list with these columns beside the coordinates, parted by semicolons.</summary>
    protected static string List(string headers, params string[] rows) =>
        string.Join('\n', rows.Select(row => $"48.21;11.58;{row}").Prepend($"lat;lon;{headers}"));

    protected static string Sample(string folder, string file) =>
        Repository.PathOf("tests", "Credence.Formats.Tests", "Sheets", folder, file);

    protected static string[] Faults(Action read) => Assert.Throws<InputException>(read).Message.Split('\n');

    protected static void AssertFault(Action read, params string[] parts) => AssertOne(Faults(read), parts);

    protected static void AssertOne(string[] lines, params string[] parts)
    {
        string line = Assert.Single(lines);
        Assert.All(parts, part => Assert.Contains(part, line));
    }

    protected static IXLWorksheet Add(XLWorkbook book, string name, params object[][] rows)
    {
        IXLWorksheet sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows);
        return sheet;
    }

    protected Problem Parse(string text, ReadOptions options = null) => ProblemFile.Parse(text, WithNotes(options));

    protected Problem Read(string path, ReadOptions options = null) => ProblemFile.Read(path, WithNotes(options));

    /// <summary>Reads, gives the first flags of each warning as a user would, and reads again to no warning.</summary>
    /// <param name="read">Reads with the options.</param>
    /// <param name="columns">The headers that the warnings must name, parted by bars; null for any.</param>
    /// <param name="options">The options to begin with.</param>
    protected Problem Advised(Func<ReadOptions, Problem> read, string columns, ReadOptions options = null)
    {
        Problem problem = Follow(read, options ?? Usual, columns);
        Assert.Empty(Warnings);
        return problem;
    }

    /// <summary>Reads, and reads again with the first flags of each warning.</summary>
    protected Problem Follow(Func<ReadOptions, Problem> read, ReadOptions options, string columns = null)
    {
        notes.Clear();
        read(options);
        if (columns is not null)
        {
            IEnumerable<string> named = notes.Where(note => note.IsWarning && note.Place.EndsWith('"'))
                .Select(note => note.Place.Split('"')[^2]);
            Assert.Equal(columns, string.Join('|', named));
        }

        Dictionary<string, string> choices = Warnings
            .SelectMany(warning => Flags().Match(warning).Groups["choice"].Captures)
            .Select(choice => choice.Value.Split('=', 2)).DistinctBy(sides => sides[1])
            .ToDictionary(sides => sides[1], sides => sides[0]);
        notes.Clear();
        return read(options with { Sheets = options.Sheets with { Columns = choices } });
    }

    protected Stop One(string headers, string cells, ReadOptions options = null) =>
        Assert.Single(Parse(List(headers, cells), options).Stops);

    protected string Save(string name, string text) => Folder.Add(name, Encoding.UTF8.GetBytes(text));

    protected string Workbook(Action<XLWorkbook> fill, bool calculate = true)
    {
        using XLWorkbook book = new();
        fill(book);
        book.SaveAs(Folder.PathOf("book.xlsx"), validate: false, evaluateFormulae: calculate);
        return Folder.PathOf("book.xlsx");
    }

    [GeneratedRegex("""(--column ("(?<choice>[^"]+)"|(?<choice>\S*[^\s.,;])) ?)+""")]
    private static partial Regex Flags();

    private ReadOptions WithNotes(ReadOptions options) => (options ?? Usual) with { OnNote = notes.Add };
}
