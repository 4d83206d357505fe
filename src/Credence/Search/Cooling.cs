namespace Credence.Search;

/// <summary>A temperature that falls geometrically between two shares of the budget.</summary>
internal readonly record struct Cooling(double Hot, double Cold, double From, double To)
{
    /// <summary>From a heat, measured in costs of a hop to a near neighbour, down to the usual cold.</summary>
    public static Cooling For(Landscape landscape, double heat, double from, double to) =>
        new(heat * landscape.ArcCost, Tuning.Cold * landscape.ArcCost, from, to);

    public double At(double spent) => Hot * Math.Pow(Cold / Hot, Math.Clamp((spent - From) / (To - From), 0, 1));
}
