namespace Credence.Crisp;

/// <summary>The price of serving a stop with another vehicle than an earlier plan did.</summary>
/// <param name="price">For each stop.</param>
/// <param name="earlierTypes">By stop: the type, of one vehicle, that served it, or <see cref="None"/>.</param>
internal sealed class VehicleChanges(double price, int[] earlierTypes)
{
    public const int None = -1;

    public double CostOf(int stop, int type) => earlierTypes[stop] != type && earlierTypes[stop] != None ? price : 0;

    public double CostOf(ReadOnlySpan<int> stops, int type)
    {
        double cost = 0;
        foreach (int stop in stops)
        {
            cost += CostOf(stop, type);
        }

        return cost;
    }
}
