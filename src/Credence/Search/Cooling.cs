namespace Credence.Search;

/// <summary>
/// A temperature that falls geometrically between two shares of the budget. The layout of the routes is settled by the
/// time it is cool, so it then falls steeply to polish them.
/// </summary>
internal readonly record struct Cooling(double Hot, double Cool, double Frozen, double From, double To)
{
    /// <summary>From a heat, measured in costs of a hop to a near neighbour, down to the usual cold.</summary>
    public static Cooling For(Landscape landscape, double heat, double from, double to) =>
        new(heat * landscape.ArcCost, Tuning.Cool * landscape.ArcCost, Tuning.Frozen * landscape.ArcCost, from, to);

    public double At(double spent)
    {
        double progress = Math.Clamp((spent - From) / (To - From), 0, 1);
        return progress < Tuning.ShareUntilCool
            ? Between(Hot, Cool, progress / Tuning.ShareUntilCool)
            : Between(Cool, Frozen, (progress - Tuning.ShareUntilCool) / (1 - Tuning.ShareUntilCool));
    }

    public static double Between(double first, double last, double share) => first * Math.Pow(last / first, share);
}
