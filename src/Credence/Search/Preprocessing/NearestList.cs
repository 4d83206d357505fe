namespace Credence.Search.Preprocessing;

/// <summary>Keeps the nearest few of the stops that it is offered, in order.</summary>
internal sealed class NearestList(int size)
{
    private readonly int[] stops = new int[size + 1];
    private readonly double[] distances = new double[size + 1];

    public ReadOnlySpan<int> Stops => stops.AsSpan(0, size);

    /// <summary>The distance that a stop must beat to be kept.</summary>
    public double Farthest => size == 0 ? 0 : distances[size - 1];

    public void Clear() => Array.Fill(distances, double.PositiveInfinity);

    public void Offer(int stop, double distance)
    {
        int place = size;
        for (; place > 0 && distances[place - 1] > distance; place--)
        {
            (stops[place], distances[place]) = (stops[place - 1], distances[place - 1]);
        }

        (stops[place], distances[place]) = (stop, distance);
    }
}
