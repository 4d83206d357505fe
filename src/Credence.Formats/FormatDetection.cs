namespace Credence.Formats;

/// <summary>The text formats that problems and plans come in.</summary>
internal enum FileFormat
{
    Unknown,
    Json,
    Vrplib,
    Solomon,
    Cordeau,
    Sol,
    Table,
}

/// <summary>Tells a text's format from its first lines. Extensions say little: many benchmarks end in .txt.</summary>
internal static class FormatDetection
{
    private const int LinesToTry = 20;

    public static FileFormat Of(SourceText source)
    {
        // A comment is not JSON, but the JSON reader has the message for it.
        ReadOnlySpan<byte> text = source.Whole.Trimmed().Bytes;
        if (text is [(byte)'{' or (byte)'[', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..])
        {
            return FileFormat.Json;
        }

        TextSpan[] lines = [.. source.Whole.Lines().Take(LinesToTry)];
        return lines.Length == 0 ? throw source.Fault("there is nothing in it; check that it was saved in full.")
            : lines.Any(IsHeaderOfTable) ? FileFormat.Table
            : CordeauReader.IsHeader(lines[0]) ? FileFormat.Cordeau
            : lines.Any(VrplibDocument.IdentifiesFormat) ? FileFormat.Vrplib
            : lines.Any(SolReader.IdentifiesFormat) ? FileFormat.Sol
            : lines.Any(SolomonReader.IdentifiesFormat) ? FileFormat.Solomon
            : lines.Any(line => line.Bytes.ContainsAny(",;|\t"u8)) ? FileFormat.Table
            : FileFormat.Unknown;
    }

    // This comes first, since a header such as "Type" or a title such as "Route 7" would pass for a keyword.
    private static bool IsHeaderOfTable(TextSpan line) => line.Bytes.CountAny(",;|\t"u8) >= 2
        && !line.Bytes.Contains((byte)':')
        && line.ToString().Split(',', ';', '|', '\t').Count(cell => cell.Any(char.IsLetter)) >= 3
        && (line.Bytes.ContainsAny(",;|"u8) || line.Keyword().Contains("LAT", StringComparison.Ordinal));
}
