using Credence.Formats.Sheets;

namespace Credence.Formats;

/// <summary>
/// Reads order lists (CSV, TSV, .xlsx, .xls, .ods), problem JSON, and VRPLIB, TSPLIB, Solomon and Cordeau files.
/// Writes problem JSON.
/// </summary>
public static class ProblemFile
{
    /// <summary>Reads a problem. Its format and its encoding are told from the content.</summary>
    /// <exception cref="InputException">
    /// The file cannot be read or used, or an option does not suit it. Where an order list has several faults, the
    /// message has a line for each, and the inner exception is an <see cref="AggregateException"/> of them.
    /// </exception>
    public static Problem Read(string path, ReadOptions? options = null) =>
        Read(new InputSource(path), options ?? new ReadOptions());

    /// <summary>Reads a problem from the text of a file. Its format is told from the content.</summary>
    /// <exception cref="InputException">The text cannot be used, or an option does not suit it.</exception>
    public static Problem Parse(string text, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        SourceText source = SourceText.Of(text);
        return Read(source, options, () => SheetProblemReader.Parse(source.Whole.ToString(), options));
    }

    /// <summary>The problem as JSON, with one stop a line and no defaults.</summary>
    public static string ToJson(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return TextOutput.ToText(output => ProblemJsonWriter.Write(problem, output));
    }

    /// <summary>Writes the problem as JSON in UTF-8, and leaves the stream open.</summary>
    public static void Write(Problem problem, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(problem);
        TextOutput.ToStream(stream, output => ProblemJsonWriter.Write(problem, output));
    }

    /// <summary>Writes the problem to a .json file. An existing file is replaced whole or not at all.</summary>
    /// <exception cref="InputException">The path fails <see cref="EnsureWritable(string)"/>.</exception>
    /// <exception cref="IOException">The system failed, as on a full disk.</exception>
    public static void Write(Problem problem, string path)
    {
        OutputFile.ExtensionOf(path, "a problem", ".json");
        OutputFile.Write(path, stream => Write(problem, stream));
    }

    /// <summary>Makes sure that a problem could be written to this path, and changes nothing.</summary>
    /// <exception cref="InputException">The extension is not .json, or the file could not be written.</exception>
    public static void EnsureWritable(string path) => EnsureWritable(new OutputTarget(path));

    internal static void EnsureWritable(OutputTarget target)
    {
        target.RequireExtension("a problem", ".json");
        target.EnsureWritable();
    }

    internal static Problem Read(InputSource source, ReadOptions options)
    {
        string path = source.Name;
        (SourceText? largeJson, byte[] content) = source.Read<(SourceText?, byte[])>(stream =>
            MatrixExtractor.TryRead(stream, path) is { } text ? (text, []) : (null, InputFile.ReadToEnd(stream)));
        if (largeJson is not null)
        {
            return ReadText(largeJson, FileFormat.Json, options);
        }

        if (SheetFile.IsWorkbook(content)
            || (SourceText.IsLegacy(content) && IsTable(SheetFile.LegacyText(content, options.Sheets))))
        {
            return SheetProblemReader.Read(path, content, options);
        }

        return Read(SourceText.Decode(path, content), options, () => SheetProblemReader.Read(path, content, options));
    }

    private static bool IsTable(string text) => FormatDetection.Of(SourceText.Of(text)) == FileFormat.Table;

    private static Problem Read(SourceText source, ReadOptions options, Func<Problem> readTable)
    {
        FileFormat format = FormatDetection.Of(source);

        // With a matrix, an order list may be a single column, which nothing marks as a table.
        return format == FileFormat.Table || (format == FileFormat.Unknown && options.Sheets.FirstGiven is not null)
            ? readTable()
            : ReadText(source, format, options);
    }

    private static Problem ReadText(SourceText source, FileFormat format, ReadOptions options) =>
        source.Guard(() => options.Sheets.FirstGiven is { } flag
            ? throw new InputException(flag, "it suits only an order list in a CSV file or workbook; leave it out.")
            : options.ApplyTo(format switch
            {
                FileFormat.Json => ProblemJsonReader.Read(source),
                FileFormat.Vrplib => VrplibReader.Read(source, options.Round),
                FileFormat.Solomon => SolomonReader.Read(source),
                FileFormat.Cordeau => CordeauReader.Read(source),
                FileFormat.Sol => throw source.Fault(WrongFile.PlanForProblem),
                _ => throw source.Whole.Lines().First().Unexpected(
                    "the start of a problem; give an order list, problem JSON, or a VRPLIB, TSPLIB, Solomon or "
                    + "Cordeau file"),
            }));
}
