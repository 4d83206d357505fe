namespace Credence.Formats;

/// <summary>The metres and seconds between all places, as the server gives them. NaN is no road.</summary>
internal sealed class RoadTable(int size)
{
    public double[][] Metres { get; } = Square(size);

    public double[][] Seconds { get; } = Square(size);

    public TravelMatrix Kilometres() => Matrix(Metres, 1000);

    public TravelMatrix Minutes() => Matrix(Seconds, 60);

    private static double[][] Square(int size) => [.. Enumerable.Range(0, size).Select(_ => new double[size])];

    /// <summary>Six decimals keep all that OSRM says, and a saved problem short.</summary>
    private TravelMatrix Matrix(double[][] cells, double unit) => new(size, (from, to) =>
        from == to ? 0 : double.IsNaN(cells[from][to]) ? null : (Estimate?)Math.Round(cells[from][to] / unit, 6));
}
