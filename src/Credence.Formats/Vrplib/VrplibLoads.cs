namespace Credence.Formats;

/// <summary>Loads and capacities, with a value for each dimension. Several are named 1, 2 and so on.</summary>
internal sealed class VrplibLoads
{
    public VrplibLoads(VrplibDocument document)
    {
        VrplibEntry? capacity = document.OneOf("CAPACITY", "CAPACITY_SECTION");
        int count = capacity is null ? 1
            : capacity.Body.Lines().Take(1).Sum(line => line.Words().Count()) - (capacity.IsSection ? 1 : 0);
        Columns = count > 1 ? [.. Enumerable.Range(1, count).Select(dimension => $"load {dimension}")] : ["load"];
    }

    /// <summary>A name for each value that a load has, which is as many as the capacity has.</summary>
    public string[] Columns { get; }

    public static Amount Capacity(TextSpan[] cells) => cells is [TextSpan only]
        ? only.NotNegative()
        : Amount.Of(cells.Select((cell, index) => (BenchmarkNode.Id(index + 1), (Estimate)cell.NotNegative())));

    public static Amount Load(TextSpan[] cells) =>
        cells.All(cell => cell.NotNegative() == 0) ? Amount.None : Capacity(cells);
}
