namespace Credence.Methods.Fmop;

/// <summary>What one clustering model maximises: the least of its parts. Each of the paper's models is one.</summary>
internal sealed class Aim(params Blend[] parts)
{
    private const double RoundingError = 1e-9;

    public Blend[] Parts => parts;

    /// <summary>What must not fall under 0.</summary>
    public Blend[] Floors { get; init; } = [];

    /// <summary>The least part, whatever the floors.</summary>
    public double At(Totals totals)
    {
        double least = double.PositiveInfinity;
        foreach (Blend part in parts)
        {
            least = double.MinNative(least, part.At(totals));
        }

        return least;
    }

    /// <summary>The least part, or minus infinity under a floor.</summary>
    public double Worth(Totals totals)
    {
        foreach (Blend floor in Floors)
        {
            if (floor.At(totals) < -RoundingError)
            {
                return double.NegativeInfinity;
            }
        }

        return At(totals);
    }
}
