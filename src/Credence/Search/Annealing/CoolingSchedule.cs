using Credence.Search.Parameters;
using Credence.Search.Preprocessing;

namespace Credence.Search.Annealing;

/// <summary>
/// A temperature that falls geometrically between two shares of the budget. The layout of the routes is settled by the
/// time it is cool, so it then falls steeply to polish them.
/// </summary>
internal readonly record struct CoolingSchedule(double Initial, double Low, double Final, double From, double To)
{
    /// <summary>From a temperature, measured in costs of a leg to a near neighbour, down to the usual cold.</summary>
    public static CoolingSchedule For(SearchContext context, double temperature, double from, double to) =>
        new(temperature * context.TypicalLegCost, SearchParameters.LowTemperature * context.TypicalLegCost, SearchParameters.FinalTemperature * context.TypicalLegCost, from, to);

    public double At(double spent)
    {
        double progress = Math.Clamp((spent - From) / (To - From), 0, 1);
        return progress < SearchParameters.ShareUntilLowTemperature
            ? Between(Initial, Low, progress / SearchParameters.ShareUntilLowTemperature)
            : Between(Low, Final, (progress - SearchParameters.ShareUntilLowTemperature) / (1 - SearchParameters.ShareUntilLowTemperature));
    }

    public static double Between(double first, double last, double share) => first * Math.Pow(last / first, share);
}
