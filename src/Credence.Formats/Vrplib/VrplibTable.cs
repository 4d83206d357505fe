namespace Credence.Formats;

/// <summary>How a VRPLIB file numbers its nodes or its vehicles, and the sections with a row for each.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="First">The first one's number.</param>
/// <param name="Noun">"node" or "vehicle".</param>
/// <param name="CountKey">The keyword that gave the count.</param>
internal sealed record VrplibTable(int Count, int First, string Noun, string CountKey)
{
    public int IndexOf(TextSpan number) => number.Integer($"a {Noun}", First, First + Count - 1) - First;

    public string IdOf(int index) => BenchmarkNode.Id(First + index);

    /// <summary>Each one's values, without its number, from a section whose rows may come in any order.</summary>
    /// <param name="section">The section.</param>
    /// <param name="columns">The names of the values; none where a row may hold any number of them.</param>
    public TextSpan[][] Rows(VrplibEntry section, params string[] columns)
    {
        int found = section.Body.Lines().Count();
        if (found != Count)
        {
            throw section.Fault(
                $"{section.Key} has {found} rows, but {CountKey} is {Count}; check that the file is not cut off, and "
                + $"give one row for each {Noun}.");
        }

        string[] names = [Noun, .. columns];
        TextSpan[][] rows = new TextSpan[Count][];
        foreach (TextSpan line in section.Body.Lines())
        {
            TextSpan[] cells = columns.Length == 0 ? [.. line.Words()] : line.Columns(names);
            int index = IndexOf(cells.FirstOrDefault(line));
            rows[index] = rows[index] is null
                ? cells[1..]
                : throw line.Fault($"{Noun} {cells[0]} already has a row in {section.Key}; give each {Noun} one.");
        }

        return rows;
    }
}
