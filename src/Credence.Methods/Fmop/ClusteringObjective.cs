namespace Credence.Methods.Fmop;

/// <summary>What one clustering model maximises: the least of its parts. Each of the paper's models is one.</summary>
internal sealed class ClusteringObjective(params LinearFunction[] parts)
{
    private const double RoundingError = 1e-9;

    public LinearFunction[] Parts => parts;

    /// <summary>What must not fall under 0.</summary>
    public LinearFunction[] Floors { get; init; } = [];

    /// <summary>The least part, whatever the floors.</summary>
    public double At(Totals totals)
    {
        double least = double.PositiveInfinity;
        foreach (LinearFunction part in parts)
        {
            least = double.MinNative(least, part.At(totals));
        }

        return least;
    }

    /// <summary>The least part, or minus infinity under a floor.</summary>
    public double Value(Totals totals)
    {
        foreach (LinearFunction floor in Floors)
        {
            if (floor.At(totals) < -RoundingError)
            {
                return double.NegativeInfinity;
            }
        }

        return At(totals);
    }
}
