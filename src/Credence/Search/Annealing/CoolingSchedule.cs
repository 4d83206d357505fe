using Credence.Search.Parameters;
using Credence.Search.Preprocessing;

namespace Credence.Search.Annealing;

/// <summary>
/// A temperature that falls geometrically between two shares of the budget. The layout of the routes is settled by the
/// time it is low, so it then falls steeply to polish them.
/// </summary>
internal readonly record struct CoolingSchedule(double Initial, double Low, double Final, double From, double To)
{
    /// <summary>
    /// From a temperature, measured in costs of a leg to a near neighbour, down to the usual final one.
    /// </summary>
    public static CoolingSchedule For(SearchContext context, double temperature, double from, double to) => new(
        temperature * context.TypicalLegCost,
        SearchParameters.LowTemperature * context.TypicalLegCost,
        SearchParameters.FinalTemperature * context.TypicalLegCost,
        from,
        to);

    public double At(double spent)
    {
        const double Bend = SearchParameters.ShareUntilLowTemperature;
        double progress = Math.Clamp((spent - From) / (To - From), 0, 1);
        return progress < Bend
            ? Between(Initial, Low, progress / Bend)
            : Between(Low, Final, (progress - Bend) / (1 - Bend));
    }

    public static double Between(double first, double last, double share) => first * Math.Pow(last / first, share);
}
