namespace Credence.Formats;

/// <summary>The metres and seconds between all places, as the server gives them. NaN is no road.</summary>
/// <remarks>
/// OSRM gives tenths. A float keeps those up to 1,000 km, and is within a metre beyond, in half the memory.
/// </remarks>
internal sealed class RoadTable(int size)
{
    private readonly (float Metres, float Seconds)[] drives = new (float, float)[size * size];

    public (double Metres, double Seconds) this[int from, int to]
    {
        get
        {
            (double metres, double seconds) = drives[(from * size) + to];
            return (Math.Round(metres, 1), Math.Round(seconds, 1));
        }

        set => drives[(from * size) + to] = ((float)value.Metres, (float)value.Seconds);
    }

    /// <summary>Every drive between two different places.</summary>
    public IEnumerable<(int From, int To)> Pairs()
    {
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
            {
                if (from != to)
                {
                    yield return (from, to);
                }
            }
        }
    }

    public TravelMatrix Kilometres() => Matrix((from, to) => this[from, to].Metres / 1000);

    public TravelMatrix Minutes() => Matrix((from, to) => this[from, to].Seconds / 60);

    /// <summary>Six decimals keep all that OSRM says, and a saved problem short.</summary>
    private TravelMatrix Matrix(Func<int, int, double> cell) => new(size, (from, to) =>
        from == to ? 0 : cell(from, to) is not double.NaN and var value ? (Estimate?)Math.Round(value, 6) : null);
}
